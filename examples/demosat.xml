<?xml version="1.0" encoding="UTF-8"?>
<SpaceSystem xmlns="http://www.omg.org/spec/XTCE/20180204" name="DemoSat" shortDescription="A made-up satellite">
  <TelemetryMetaData>
    <ParameterTypeSet>
      <IntegerParameterType name="u2"><IntegerDataEncoding sizeInBits="2"/></IntegerParameterType>
      <IntegerParameterType name="u5"><IntegerDataEncoding sizeInBits="5"/></IntegerParameterType>
      <IntegerParameterType name="u8"><IntegerDataEncoding sizeInBits="8"/></IntegerParameterType>
      <IntegerParameterType name="u11"><IntegerDataEncoding sizeInBits="11"/></IntegerParameterType>
      <IntegerParameterType name="u14"><IntegerDataEncoding sizeInBits="14"/></IntegerParameterType>
      <IntegerParameterType name="u16"><IntegerDataEncoding sizeInBits="16" encoding="unsigned"/></IntegerParameterType>
      <AggregateParameterType name="Header">
        <MemberList>
          <Member name="kind" typeRef="u5" initialValue="2"/>
          <Member name="apid" typeRef="u11"/>
          <Member name="flags" typeRef="u2" initialValue="3"/>
          <Member name="count" typeRef="u14"/>
          <Member name="length" typeRef="u16"/>
        </MemberList>
      </AggregateParameterType>
      <AbsoluteTimeParameterType name="Time">
        <Encoding scale="0.00390625" offset="0"><IntegerDataEncoding sizeInBits="40"/></Encoding>
        <ReferenceTime><Epoch>2020-01-01</Epoch></ReferenceTime>
      </AbsoluteTimeParameterType>
      <EnumeratedParameterType name="Mode">
        <IntegerDataEncoding/>
        <EnumerationList>
          <Enumeration value="0" label="SAFE"/>
          <Enumeration value="1" maxValue="3" label="SCIENCE"/>
        </EnumerationList>
      </EnumeratedParameterType>
      <FloatParameterType name="Temperature">
        <UnitSet><Unit>°C</Unit></UnitSet>
        <IntegerDataEncoding sizeInBits="16" encoding="twosComplement" byteOrder="leastSignificantByteFirst">
          <DefaultCalibrator><PolynomialCalibrator><Term coefficient="0.01" exponent="1"/></PolynomialCalibrator></DefaultCalibrator>
          <ContextCalibratorList>
            <ContextCalibrator>
              <ContextMatch><Comparison parameterRef="mode" value="SAFE"/></ContextMatch>
              <Calibrator><SplineCalibrator order="1"><SplinePoint raw="0" calibrated="-40"/><SplinePoint raw="4095" calibrated="85"/></SplineCalibrator></Calibrator>
            </ContextCalibrator>
          </ContextCalibratorList>
        </IntegerDataEncoding>
        <DefaultAlarm><StaticAlarmRanges><WarningRange minInclusive="-10" maxExclusive="40"/></StaticAlarmRanges></DefaultAlarm>
      </FloatParameterType>
      <StringParameterType name="Text">
        <StringDataEncoding encoding="UTF-8"><SizeInBits><Fixed><FixedValue>32</FixedValue></Fixed><TerminationChar>00</TerminationChar></SizeInBits></StringDataEncoding>
      </StringParameterType>
      <ArrayParameterType name="Samples" arrayTypeRef="u16">
        <DimensionList>
          <Dimension>
            <StartingIndex><FixedValue>0</FixedValue></StartingIndex>
            <EndingIndex><DynamicValue><ParameterInstanceRef parameterRef="n"/><LinearAdjustment slope="1" intercept="-1"/></DynamicValue></EndingIndex>
          </Dimension>
        </DimensionList>
      </ArrayParameterType>
    </ParameterTypeSet>
    <ParameterSet>
      <Parameter name="header" parameterTypeRef="Header"/>
      <Parameter name="time" parameterTypeRef="Time"/>
      <Parameter name="mode" parameterTypeRef="Mode"/>
      <Parameter name="temperature" parameterTypeRef="Temperature"/>
      <Parameter name="target" parameterTypeRef="Text"/>
      <Parameter name="n" parameterTypeRef="u8"/>
      <Parameter name="samples" parameterTypeRef="Samples"/>
      <Parameter name="sampleBytes" parameterTypeRef="u16"><ParameterProperties dataSource="derived"/></Parameter>
    </ParameterSet>
    <ContainerSet>
      <SequenceContainer name="Packet" abstract="true">
        <EntryList><ParameterRefEntry parameterRef="header"/></EntryList>
      </SequenceContainer>
      <SequenceContainer name="HK">
        <EntryList>
          <ParameterRefEntry parameterRef="time"/>
          <ParameterRefEntry parameterRef="mode"/>
          <ParameterRefEntry parameterRef="temperature"><LocationInContainerInBits referenceLocation="containerStart"><FixedValue>96</FixedValue></LocationInContainerInBits></ParameterRefEntry>
          <ContainerRefEntry containerRef="Observation"><IncludeCondition><Comparison parameterRef="mode" comparisonOperator="==" value="SCIENCE"/></IncludeCondition></ContainerRefEntry>
        </EntryList>
        <BaseContainer containerRef="Packet"><RestrictionCriteria><ComparisonList><Comparison parameterRef="header/kind" value="0"/><Comparison parameterRef="header/apid" value="100"/></ComparisonList></RestrictionCriteria></BaseContainer>
      </SequenceContainer>
      <SequenceContainer name="Observation">
        <EntryList>
          <ParameterRefEntry parameterRef="target"><RepeatEntry><Count><FixedValue>1</FixedValue></Count></RepeatEntry></ParameterRefEntry>
          <ParameterRefEntry parameterRef="n"/>
          <ArrayParameterRefEntry parameterRef="samples"/>
        </EntryList>
      </SequenceContainer>
    </ContainerSet>
    <AlgorithmSet>
      <MathAlgorithm name="countBytes">
        <MathOperation outputParameterRef="sampleBytes">
          <ParameterInstanceRefOperand parameterRef="n"/><ValueOperand>2</ValueOperand><Operator>*</Operator>
          <TriggerSet><OnContainerUpdateTrigger containerRef="Observation"/></TriggerSet>
        </MathOperation>
      </MathAlgorithm>
    </AlgorithmSet>
  </TelemetryMetaData>
  <CommandMetaData>
    <ArgumentTypeSet>
      <IntegerArgumentType name="Heater"><IntegerDataEncoding/><ValidRangeSet><ValidRange minInclusive="1" maxInclusive="4"/></ValidRangeSet></IntegerArgumentType>
      <BooleanArgumentType name="Switch" zeroStringValue="OFF" oneStringValue="ON" initialValue="OFF"><IntegerDataEncoding/></BooleanArgumentType>
      <IntegerArgumentType name="Crc">
        <IntegerDataEncoding sizeInBits="16"><ErrorDetectCorrect><CRC width="16" bitsFromReference="0"><Polynomial>1021</Polynomial><InitRemainder>FFFF</InitRemainder></CRC></ErrorDetectCorrect></IntegerDataEncoding>
      </IntegerArgumentType>
    </ArgumentTypeSet>
    <MetaCommandSet>
      <MetaCommand name="SET_HEATER">
        <ArgumentList>
          <Argument name="heater" argumentTypeRef="Heater"/>
          <Argument name="state" argumentTypeRef="Switch"/>
          <Argument name="crc" argumentTypeRef="Crc"/>
        </ArgumentList>
        <CommandContainer name="SetHeater">
          <EntryList>
            <FixedValueEntry name="opcode" binaryValue="2A" sizeInBits="8"/>
            <ArgumentRefEntry argumentRef="heater"/>
            <ArgumentRefEntry argumentRef="state"/>
            <ArgumentRefEntry argumentRef="crc"/>
          </EntryList>
          <BaseContainer containerRef="Packet"><RestrictionCriteria><Comparison parameterRef="header/apid" value="101"/></RestrictionCriteria></BaseContainer>
        </CommandContainer>
      </MetaCommand>
      <MetaCommand name="HEATER_ON">
        <BaseMetaCommand metaCommandRef="SET_HEATER"><ArgumentAssignmentList><ArgumentAssignment argumentName="state" argumentValue="ON"/></ArgumentAssignmentList></BaseMetaCommand>
      </MetaCommand>
    </MetaCommandSet>
  </CommandMetaData>
</SpaceSystem>
