<!-- Uses each element that is read, so that XtceGrammarTest can show that it and its attributes have an effect. -->
<SpaceSystem name="Sat">
  <TelemetryMetaData>
    <ParameterTypeSet>
      <IntegerParameterType name="u8"><IntegerDataEncoding/></IntegerParameterType>
      <FloatParameterType name="real"><FloatDataEncoding/></FloatParameterType>
      <EnumeratedParameterType name="state">
        <IntegerDataEncoding/>
        <EnumerationList><Enumeration value="0" label="OFF"/><Enumeration value="1" label="ON"/></EnumerationList>
      </EnumeratedParameterType>
      <BooleanParameterType name="flag"><IntegerDataEncoding/></BooleanParameterType>
      <StringParameterType name="text">
        <StringDataEncoding><SizeInBits><Fixed><FixedValue>16</FixedValue></Fixed></SizeInBits></StringDataEncoding>
      </StringParameterType>
      <BinaryParameterType name="bytes">
        <BinaryDataEncoding><SizeInBits><FixedValue>8</FixedValue></SizeInBits></BinaryDataEncoding>
      </BinaryParameterType>
      <AbsoluteTimeParameterType name="date">
        <Encoding><IntegerDataEncoding/></Encoding>
        <ReferenceTime><Epoch>GPS</Epoch></ReferenceTime>
      </AbsoluteTimeParameterType>
      <RelativeTimeParameterType name="span"><Encoding><IntegerDataEncoding/></Encoding></RelativeTimeParameterType>
      <ArrayParameterType name="list" arrayTypeRef="u8">
        <DimensionList>
          <Dimension><StartingIndex><FixedValue>0</FixedValue></StartingIndex><EndingIndex><FixedValue>1</FixedValue></EndingIndex></Dimension>
        </DimensionList>
      </ArrayParameterType>
      <AggregateParameterType name="group"><MemberList><Member name="m" typeRef="u8"/></MemberList></AggregateParameterType>
      <FloatParameterType name="volts">
        <UnitSet><Unit>V</Unit></UnitSet>
        <IntegerDataEncoding>
          <DefaultCalibrator><PolynomialCalibrator><Term exponent="1" coefficient="2"/></PolynomialCalibrator></DefaultCalibrator>
          <ContextCalibratorList>
            <ContextCalibrator>
              <ContextMatch><Comparison parameterRef="mode" value="1"/></ContextMatch>
              <Calibrator><SplineCalibrator><SplinePoint raw="0" calibrated="0"/><SplinePoint raw="9" calibrated="1"/></SplineCalibrator></Calibrator>
            </ContextCalibrator>
          </ContextCalibratorList>
        </IntegerDataEncoding>
        <ValidRange maxInclusive="99"/>
        <DefaultAlarm>
          <StaticAlarmRanges>
            <WatchRange minInclusive="1"/>
            <WarningRange maxInclusive="50"/>
            <CriticalRange minInclusive="0"/>
            <SevereRange maxInclusive="70"/>
          </StaticAlarmRanges>
          <ChangeAlarmRanges><WarningRange maxInclusive="3"/></ChangeAlarmRanges>
          <ChangePerSecondAlarmRanges><SevereRange maxInclusive="8"/></ChangePerSecondAlarmRanges>
        </DefaultAlarm>
        <ContextAlarmList>
          <ContextAlarm>
            <ContextMatch><Comparison parameterRef="mode" value="1"/></ContextMatch>
            <StaticAlarmRanges><DistressRange maxInclusive="9"/></StaticAlarmRanges>
            <AlarmMultiRanges><Range level="critical" minInclusive="3" maxInclusive="40"/></AlarmMultiRanges>
          </ContextAlarm>
        </ContextAlarmList>
      </FloatParameterType>
      <IntegerParameterType name="counted"><IntegerDataEncoding/><ValidRange maxInclusive="9"/></IntegerParameterType>
      <EnumeratedParameterType name="watched">
        <IntegerDataEncoding/>
        <EnumerationList><Enumeration value="0" label="OFF"/><Enumeration value="1" label="ON"/></EnumerationList>
        <DefaultAlarm><EnumerationAlarmList><EnumerationAlarm enumerationLabel="ON" alarmLevel="warning"/></EnumerationAlarmList></DefaultAlarm>
        <ContextAlarmList>
          <ContextAlarm>
            <ContextMatch><Comparison parameterRef="mode" value="1"/></ContextMatch>
            <EnumerationAlarmList><EnumerationAlarm enumerationValue="0" alarmLevel="warning"/></EnumerationAlarmList>
          </ContextAlarm>
        </ContextAlarmList>
      </EnumeratedParameterType>
      <IntegerParameterType name="guarded">
        <IntegerDataEncoding/>
        <DefaultAlarm>
          <AlarmConditions>
            <WatchAlarm><Comparison parameterRef="guarded" value="0"/></WatchAlarm>
            <WarningAlarm><Comparison parameterRef="guarded" value="1"/></WarningAlarm>
            <DistressAlarm><Comparison parameterRef="guarded" value="2"/></DistressAlarm>
            <CriticalAlarm><Comparison parameterRef="guarded" value="3"/></CriticalAlarm>
            <SevereAlarm><Comparison parameterRef="guarded" value="4"/></SevereAlarm>
          </AlarmConditions>
        </DefaultAlarm>
      </IntegerParameterType>
      <FloatParameterType name="sum">
        <IntegerDataEncoding>
          <DefaultCalibrator>
            <MathOperationCalibrator><ThisParameterOperand/><ValueOperand>1</ValueOperand><Operator>+</Operator></MathOperationCalibrator>
          </DefaultCalibrator>
        </IntegerDataEncoding>
      </FloatParameterType>
      <IntegerParameterType name="swapped">
        <IntegerDataEncoding sizeInBits="16">
          <ByteOrderList><Byte byteSignificance="0"/><Byte byteSignificance="1"/></ByteOrderList>
        </IntegerDataEncoding>
      </IntegerParameterType>
      <StringParameterType name="ended">
        <StringDataEncoding><Variable maxSizeInBits="64"><TerminationChar>00</TerminationChar></Variable></StringDataEncoding>
        <SizeRangeInCharacters maxInclusive="4"/>
      </StringParameterType>
      <StringParameterType name="led">
        <StringDataEncoding encoding="UTF-16"><Variable><LeadingSize/></Variable></StringDataEncoding>
      </StringParameterType>
      <BinaryParameterType name="looked">
        <BinaryDataEncoding>
          <SizeInBits>
            <DiscreteLookupList><DiscreteLookup value="8"><Comparison parameterRef="mode" value="1"/></DiscreteLookup></DiscreteLookupList>
          </SizeInBits>
        </BinaryDataEncoding>
      </BinaryParameterType>
      <AbsoluteTimeParameterType name="later">
        <Encoding scale="0.5"><IntegerDataEncoding/></Encoding>
        <ReferenceTime><OffsetFrom parameterRef="date"/></ReferenceTime>
      </AbsoluteTimeParameterType>
      <ArrayParameterType name="sized" arrayTypeRef="u8"><DimensionList><Size><FixedValue>2</FixedValue></Size></DimensionList></ArrayParameterType>
      <IntegerParameterType name="crc">
        <IntegerDataEncoding sizeInBits="16">
          <ErrorDetectCorrect>
            <CRC><Polynomial>1021</Polynomial><InitRemainder>FFFF</InitRemainder><FinalXOR>0001</FinalXOR></CRC>
          </ErrorDetectCorrect>
        </IntegerDataEncoding>
      </IntegerParameterType>
      <IntegerParameterType name="added">
        <IntegerDataEncoding sizeInBits="8"><ErrorDetectCorrect><Checksum name="sum8"/></ErrorDetectCorrect></IntegerDataEncoding>
      </IntegerParameterType>
      <IntegerParameterType name="xor">
        <IntegerDataEncoding sizeInBits="8"><ErrorDetectCorrect><XOR/></ErrorDetectCorrect></IntegerDataEncoding>
      </IntegerParameterType>
      <IntegerParameterType name="parity">
        <IntegerDataEncoding sizeInBits="8"><ErrorDetectCorrect><Parity type="Even"/></ErrorDetectCorrect></IntegerDataEncoding>
      </IntegerParameterType>
    </ParameterTypeSet>
    <ParameterSet>
      <Parameter name="mode" parameterTypeRef="u8"/>
      <Parameter name="u8" parameterTypeRef="u8"/>
      <Parameter name="real" parameterTypeRef="real"/>
      <Parameter name="state" parameterTypeRef="state"/>
      <Parameter name="flag" parameterTypeRef="flag"/>
      <Parameter name="text" parameterTypeRef="text"/>
      <Parameter name="bytes" parameterTypeRef="bytes"/>
      <Parameter name="date" parameterTypeRef="date"/>
      <Parameter name="span" parameterTypeRef="span"/>
      <Parameter name="list" parameterTypeRef="list"/>
      <Parameter name="group" parameterTypeRef="group"/>
      <Parameter name="volts" parameterTypeRef="volts"/>
      <Parameter name="counted" parameterTypeRef="counted"/>
      <Parameter name="watched" parameterTypeRef="watched"/>
      <Parameter name="guarded" parameterTypeRef="guarded"/>
      <Parameter name="sum" parameterTypeRef="sum"/>
      <Parameter name="swapped" parameterTypeRef="swapped"/>
      <Parameter name="ended" parameterTypeRef="ended"/>
      <Parameter name="led" parameterTypeRef="led"/>
      <Parameter name="looked" parameterTypeRef="looked"/>
      <Parameter name="later" parameterTypeRef="later"/>
      <Parameter name="sized" parameterTypeRef="sized"/>
      <Parameter name="crc" parameterTypeRef="crc"/>
      <Parameter name="added" parameterTypeRef="added"/>
      <Parameter name="xor" parameterTypeRef="xor"/>
      <Parameter name="parity" parameterTypeRef="parity"/>
      <Parameter name="valid" parameterTypeRef="u8">
        <ParameterProperties>
          <ValidityCondition>
            <BooleanExpression>
              <ORedConditions>
                <Condition><ParameterInstanceRef parameterRef="mode"/><ComparisonOperator>==</ComparisonOperator><Value>1</Value></Condition>
                <ANDedConditions>
                  <Condition><ParameterInstanceRef parameterRef="mode"/><ComparisonOperator>&gt;</ComparisonOperator><Value>4</Value></Condition>
                  <Condition><ParameterInstanceRef parameterRef="mode"/><ComparisonOperator>&lt;</ComparisonOperator><Value>8</Value></Condition>
                </ANDedConditions>
              </ORedConditions>
            </BooleanExpression>
          </ValidityCondition>
        </ParameterProperties>
      </Parameter>
      <Parameter name="setting" parameterTypeRef="u8" initialValue="2"><ParameterProperties dataSource="constant"/></Parameter>
      <Parameter name="twice" parameterTypeRef="real"/>
      <Parameter name="dwell" parameterTypeRef="u8"><AliasSet><Alias nameSpace="id" alias="1"/></AliasSet></Parameter>
      <ParameterRef parameterRef="Part/far"/>
    </ParameterSet>
    <ContainerSet>
      <SequenceContainer name="Base" abstract="true"><EntryList><ParameterRefEntry parameterRef="mode"/></EntryList></SequenceContainer>
      <SequenceContainer name="P">
        <EntryList>
          <ParameterRefEntry parameterRef="u8"/>
          <ParameterRefEntry parameterRef="real"/>
          <ParameterRefEntry parameterRef="state"/>
          <ParameterRefEntry parameterRef="flag"/>
          <ParameterRefEntry parameterRef="text"/>
          <ParameterRefEntry parameterRef="bytes"/>
          <ParameterRefEntry parameterRef="date"/>
          <ParameterRefEntry parameterRef="span"/>
          <ParameterRefEntry parameterRef="group"/>
          <ParameterRefEntry parameterRef="volts"/>
          <ParameterRefEntry parameterRef="counted"/>
          <ParameterRefEntry parameterRef="watched"/>
          <ParameterRefEntry parameterRef="guarded"/>
          <ParameterRefEntry parameterRef="sum"/>
          <ParameterRefEntry parameterRef="swapped"/>
          <ParameterRefEntry parameterRef="ended"/>
          <ParameterRefEntry parameterRef="led"/>
          <ParameterRefEntry parameterRef="looked"/>
          <ParameterRefEntry parameterRef="later"/>
          <ParameterRefEntry parameterRef="sized"/>
          <ParameterRefEntry parameterRef="crc"/>
          <ParameterRefEntry parameterRef="added"/>
          <ParameterRefEntry parameterRef="xor"/>
          <ParameterRefEntry parameterRef="parity"/>
          <ArrayParameterRefEntry parameterRef="list"/>
          <IndirectParameterRefEntry aliasNameSpace="id"><ParameterInstance parameterRef="mode"/></IndirectParameterRefEntry>
          <ParameterRefEntry parameterRef="valid"><IncludeCondition><Comparison parameterRef="mode" value="1"/></IncludeCondition></ParameterRefEntry>
          <ParameterRefEntry parameterRef="far">
            <LocationInContainerInBits><FixedValue>8</FixedValue></LocationInContainerInBits>
            <RepeatEntry>
              <Count><DynamicValue><ParameterInstanceRef parameterRef="setting"/><LinearAdjustment intercept="1"/></DynamicValue></Count>
              <Offset><FixedValue>8</FixedValue></Offset>
            </RepeatEntry>
          </ParameterRefEntry>
        </EntryList>
        <BaseContainer containerRef="Base">
          <RestrictionCriteria>
            <ComparisonList><Comparison parameterRef="mode" comparisonOperator="!=" value="9"/></ComparisonList>
          </RestrictionCriteria>
        </BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="Padded">
        <EntryList><ParameterRefEntry parameterRef="u8"/></EntryList>
        <BinaryEncoding><SizeInBits><FixedValue>16</FixedValue></SizeInBits></BinaryEncoding>
      </SequenceContainer>
    </ContainerSet>
    <AlgorithmSet>
      <MathAlgorithm name="Twice">
        <MathOperation outputParameterRef="twice">
          <ParameterInstanceRefOperand parameterRef="real"/>
          <ValueOperand>2</ValueOperand>
          <Operator>*</Operator>
        </MathOperation>
      </MathAlgorithm>
    </AlgorithmSet>
  </TelemetryMetaData>
  <CommandMetaData>
    <ArgumentTypeSet>
      <IntegerArgumentType name="a_u8"><IntegerDataEncoding/></IntegerArgumentType>
      <FloatArgumentType name="a_real"><FloatDataEncoding/></FloatArgumentType>
      <EnumeratedArgumentType name="a_state">
        <IntegerDataEncoding/>
        <EnumerationList><Enumeration value="0" label="OFF"/><Enumeration value="1" label="ON"/></EnumerationList>
      </EnumeratedArgumentType>
      <BooleanArgumentType name="a_flag"><IntegerDataEncoding/></BooleanArgumentType>
      <StringArgumentType name="a_text">
        <StringDataEncoding><SizeInBits><Fixed><FixedValue>16</FixedValue></Fixed></SizeInBits></StringDataEncoding>
      </StringArgumentType>
      <BinaryArgumentType name="a_bytes">
        <BinaryDataEncoding><SizeInBits><FixedValue>8</FixedValue></SizeInBits></BinaryDataEncoding>
      </BinaryArgumentType>
      <AbsoluteTimeArgumentType name="a_date">
        <Encoding><IntegerDataEncoding/></Encoding>
        <ReferenceTime><Epoch>GPS</Epoch></ReferenceTime>
      </AbsoluteTimeArgumentType>
      <RelativeTimeArgumentType name="a_span"><Encoding><IntegerDataEncoding/></Encoding></RelativeTimeArgumentType>
      <ArrayArgumentType name="a_list" arrayTypeRef="u8">
        <DimensionList>
          <Dimension><StartingIndex><FixedValue>0</FixedValue></StartingIndex><EndingIndex><FixedValue>1</FixedValue></EndingIndex></Dimension>
        </DimensionList>
      </ArrayArgumentType>
      <AggregateArgumentType name="a_group"><MemberList><Member name="m" typeRef="u8"/></MemberList></AggregateArgumentType>
      <FloatArgumentType name="a_level">
        <IntegerDataEncoding>
          <DefaultCalibrator><PolynomialCalibrator><Term exponent="1" coefficient="2"/></PolynomialCalibrator></DefaultCalibrator>
        </IntegerDataEncoding>
        <ValidRangeSet><ValidRange maxInclusive="9"/></ValidRangeSet>
      </FloatArgumentType>
      <RelativeTimeAgumentType name="a_wait"><Encoding><IntegerDataEncoding/></Encoding></RelativeTimeAgumentType>
    </ArgumentTypeSet>
    <MetaCommandSet>
      <MetaCommandRef>Part/Head</MetaCommandRef>
      <MetaCommand name="C">
        <BaseMetaCommand metaCommandRef="Head">
          <ArgumentAssignmentList><ArgumentAssignment argumentName="code" argumentValue="7"/></ArgumentAssignmentList>
        </BaseMetaCommand>
        <ArgumentList>
          <Argument name="u8" argumentTypeRef="a_u8"/>
          <Argument name="real" argumentTypeRef="a_real"/>
          <Argument name="state" argumentTypeRef="a_state"/>
          <Argument name="flag" argumentTypeRef="a_flag"/>
          <Argument name="text" argumentTypeRef="a_text"/>
          <Argument name="bytes" argumentTypeRef="a_bytes"/>
          <Argument name="date" argumentTypeRef="a_date"/>
          <Argument name="span" argumentTypeRef="a_span"/>
          <Argument name="list" argumentTypeRef="a_list"/>
          <Argument name="group" argumentTypeRef="a_group"/>
          <Argument name="level" argumentTypeRef="a_level"/>
          <Argument name="wait" argumentTypeRef="a_wait"/>
          <Argument name="older" argumentTypeRef="a_list"/>
        </ArgumentList>
        <CommandContainer name="CC">
          <EntryList>
            <ArgumentRefEntry argumentRef="u8"/>
            <ArgumentRefEntry argumentRef="real"/>
            <ArgumentRefEntry argumentRef="state"/>
            <ArgumentRefEntry argumentRef="flag"/>
            <ArgumentRefEntry argumentRef="text"/>
            <ArgumentRefEntry argumentRef="bytes"/>
            <ArgumentRefEntry argumentRef="date"/>
            <ArgumentRefEntry argumentRef="span"/>
            <ArgumentRefEntry argumentRef="group"/>
            <ArgumentRefEntry argumentRef="level"/>
            <ArgumentRefEntry argumentRef="wait"/>
            <ArrayArgumentRefEntry argumentRef="list"/>
            <ArrayArgumentRefEntry parameterRef="older"/>
            <ContainerRefEntry containerRef="Padded"/>
            <ContainerRefEntry containerRef="Tail"/>
          </EntryList>
        </CommandContainer>
        <TransmissionConstraintList>
          <TransmissionConstraint>
            <ArgumentRestrictionList><ArgumentAssignment argumentName="state" argumentValue="ON"/></ArgumentRestrictionList>
            <Comparison value="1"><ArgumentInstanceRef argumentRef="u8"/></Comparison>
          </TransmissionConstraint>
        </TransmissionConstraintList>
        <DefaultSignificance consequenceLevel="critical"/>
      </MetaCommand>
    </MetaCommandSet>
    <CommandContainerSet>
      <CommandContainer name="Tail">
        <EntryList>
          <FixedValueEntry binaryValue="aa"><LocationInContainerInBits><FixedValue>8</FixedValue></LocationInContainerInBits></FixedValueEntry>
        </EntryList>
      </CommandContainer>
    </CommandContainerSet>
  </CommandMetaData>
  <SpaceSystem name="Part">
    <TelemetryMetaData><ParameterSet><Parameter name="far" parameterTypeRef="u8"/></ParameterSet></TelemetryMetaData>
    <CommandMetaData>
      <MetaCommandSet>
        <MetaCommand name="Head" abstract="true">
          <ArgumentList><Argument name="code" argumentTypeRef="u8"/></ArgumentList>
          <CommandContainer name="HC"><EntryList><ArgumentRefEntry argumentRef="code"/></EntryList></CommandContainer>
        </MetaCommand>
      </MetaCommandSet>
    </CommandMetaData>
  </SpaceSystem>
</SpaceSystem>
