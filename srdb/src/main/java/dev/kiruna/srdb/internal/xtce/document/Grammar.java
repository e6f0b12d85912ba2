package dev.kiruna.srdb.internal.xtce.document;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** The lists of the elements and attributes that are read, and of those that change no value, byte or verdict. */
public final class Grammar {
    /** Documentation and hints, whose content is not examined. */
    public static final Set<String> DESCRIPTIVE = words("""
            LongDescription ShortDescription AliasSet AncillaryDataSet Header SystemName PhysicalAddressSet ToString
            DefaultRateInStream RateInStreamSet TriggerSet""");

    /** Not supported, and without effect on a layout or value. */
    public static final Set<String> IGNORED = words("""
            ServiceSet MessageSet StreamSet CustomAlgorithm BlockMetaCommand TimeAssociation CustomAlarm
            StringAlarmList BinaryContextAlarmList ContextSignificanceList
            Interlock VerifierSet ParameterToSetList ParametersToSuspendAlarmsOnSet""");

    /** Within these, nothing can change a layout or value. */
    static final Set<String> HARMLESS = words("""
            DefaultAlarm ContextAlarmList UnitSet""");

    /**
     * Each line has parents, then the children that they may hold; a star marks those that may repeat. A parent
     * with a slash holds them only within the element before the slash.
     */
    private static final String ELEMENTS = """
            SpaceSystem: SpaceSystem* TelemetryMetaData* CommandMetaData*
            TelemetryMetaData CommandMetaData: ParameterTypeSet* ParameterSet* ContainerSet* ArgumentTypeSet* \
            MetaCommandSet* CommandContainerSet* AlgorithmSet*
            ParameterTypeSet: IntegerParameterType* FloatParameterType* EnumeratedParameterType* BooleanParameterType* \
            StringParameterType* BinaryParameterType* AbsoluteTimeParameterType* RelativeTimeParameterType* \
            ArrayParameterType* AggregateParameterType*
            ArgumentTypeSet: IntegerArgumentType* FloatArgumentType* EnumeratedArgumentType* BooleanArgumentType* \
            StringArgumentType* BinaryArgumentType* AbsoluteTimeArgumentType* RelativeTimeArgumentType* \
            RelativeTimeAgumentType* ArrayArgumentType* AggregateArgumentType*
            Integer Float Enumerated Boolean String Binary Encoding: IntegerDataEncoding FloatDataEncoding \
            StringDataEncoding BinaryDataEncoding
            Integer Float Enumerated Boolean String Binary AbsoluteTime RelativeTime Array Aggregate: UnitSet
            Integer Float Enumerated Boolean String Binary RelativeTime: DefaultAlarm ContextAlarmList
            Integer Float: ValidRange ValidRangeSet
            Enumerated: EnumerationList
            String: SizeRangeInCharacters
            AbsoluteTime RelativeTime: Encoding ReferenceTime
            Array ArrayParameterRefEntry ArrayArgumentRefEntry: DimensionList
            Aggregate: MemberList
            MemberList: Member*
            UnitSet: Unit*
            ValidRangeSet: ValidRange*
            EnumerationList: Enumeration*
            ReferenceTime: Epoch OffsetFrom
            DimensionList: Dimension* Size*
            Dimension: StartingIndex EndingIndex
            IntegerDataEncoding FloatDataEncoding StringDataEncoding BinaryDataEncoding: ByteOrderList
            IntegerDataEncoding FloatDataEncoding StringDataEncoding BinaryDataEncoding BinaryEncoding: ErrorDetectCorrect
            IntegerDataEncoding FloatDataEncoding: DefaultCalibrator ContextCalibratorList
            StringDataEncoding BinaryDataEncoding BinaryEncoding: SizeInBits
            StringDataEncoding: Variable
            ByteOrderList: Byte*
            ErrorDetectCorrect: CRC* Checksum* XOR* Parity*
            CRC: Polynomial InitRemainder FinalXOR
            Polynomial PolynomialCalibrator: Term*
            StringDataEncoding/SizeInBits: Fixed
            StringDataEncoding/SizeInBits Variable: TerminationChar LeadingSize
            SizeInBits Variable Fixed Size StartingIndex EndingIndex Count Offset LocationInContainerInBits: FixedValue \
            DynamicValue DiscreteLookupList
            DynamicValue: ParameterInstanceRef ArgumentInstanceRef LinearAdjustment
            DiscreteLookupList: DiscreteLookup*
            ContextCalibratorList: ContextCalibrator*
            ContextCalibrator: ContextMatch Calibrator
            DefaultCalibrator Calibrator: PolynomialCalibrator SplineCalibrator MathOperationCalibrator
            SplineCalibrator: SplinePoint*
            MathOperationCalibrator MathOperation: ValueOperand* ThisParameterOperand* ParameterInstanceRefOperand* \
            Operator*
            AlgorithmSet: MathAlgorithm*
            MathAlgorithm: MathOperation
            ContextAlarmList: ContextAlarm*
            ContextAlarm: ContextMatch
            DefaultAlarm ContextAlarm: StaticAlarmRanges AlarmMultiRanges EnumerationAlarmList AlarmConditions
            DefaultAlarm ContextAlarm: ChangeAlarmRanges ChangePerSecondAlarmRanges
            AlarmConditions: WatchAlarm WarningAlarm DistressAlarm CriticalAlarm SevereAlarm
            WatchAlarm WarningAlarm DistressAlarm CriticalAlarm SevereAlarm: Comparison* ComparisonList* BooleanExpression*
            StaticAlarmRanges ChangeAlarmRanges ChangePerSecondAlarmRanges: \
            WatchRange WarningRange DistressRange CriticalRange SevereRange
            AlarmMultiRanges: Range*
            EnumerationAlarmList: EnumerationAlarm*
            ParameterSet: Parameter* ParameterRef*
            Parameter Member: ParameterProperties
            ParameterProperties: ValidityCondition
            ContainerSet: SequenceContainer*
            CommandContainerSet: CommandContainer*
            SequenceContainer CommandContainer: EntryList BaseContainer BinaryEncoding
            BaseContainer: RestrictionCriteria
            EntryList: ParameterRefEntry* ArrayParameterRefEntry* ContainerRefEntry* ArgumentRefEntry* \
            ArrayArgumentRefEntry* FixedValueEntry* IndirectParameterRefEntry*
            IndirectParameterRefEntry: ParameterInstance
            ParameterRefEntry ArrayParameterRefEntry ContainerRefEntry ArgumentRefEntry ArrayArgumentRefEntry \
            FixedValueEntry IndirectParameterRefEntry: LocationInContainerInBits RepeatEntry IncludeCondition
            RepeatEntry: Count Offset
            RestrictionCriteria IncludeCondition ValidityCondition ContextMatch DiscreteLookup TransmissionConstraint: \
            Comparison* ComparisonList* BooleanExpression*
            ComparisonList: Comparison*
            BooleanExpression ANDedConditions ORedConditions: Condition* ANDedConditions* ORedConditions*
            Comparison Condition: ParameterInstanceRef* ArgumentInstanceRef*
            Condition: ComparisonOperator Value
            MetaCommandSet: MetaCommand* MetaCommandRef*
            MetaCommand: BaseMetaCommand ArgumentList CommandContainer TransmissionConstraintList DefaultSignificance
            BaseMetaCommand: ArgumentAssignmentList
            TransmissionConstraint: ArgumentRestrictionList
            ArgumentAssignmentList ArgumentRestrictionList: ArgumentAssignment*
            ArgumentList: Argument*
            TransmissionConstraintList: TransmissionConstraint*
            """;

    /** The attributes that are read. One that is followed by values is understood only with those. */
    private static final String ATTRIBUTES = """
            Integer Float Enumerated Boolean String Binary AbsoluteTime RelativeTime Array Aggregate: baseType initialValue
            Integer Float ValidRangeSet ValidRange: validRangeAppliesToCalibrated
            Boolean: oneStringValue zeroStringValue
            String: restrictionPattern
            Array: arrayTypeRef numberOfDimensions
            Member: typeRef initialValue
            Parameter: parameterTypeRef initialValue
            Argument: argumentTypeRef initialValue
            ParameterProperties: dataSource
            Unit: power factor form=calibrated|uncalibrated|raw
            Enumeration: value maxValue label
            ValidRange SizeRangeInCharacters WatchRange WarningRange DistressRange CriticalRange SevereRange Range: \
            minInclusive maxInclusive minExclusive maxExclusive
            Encoding: units scale offset
            IntegerDataEncoding FloatDataEncoding: encoding sizeInBits bitOrder byteOrder
            StringDataEncoding: encoding bitOrder byteOrder
            BinaryDataEncoding: bitOrder byteOrder
            BinaryEncoding: bitOrder=mostSignificantBitFirst byteOrder=mostSignificantByteFirst
            Byte: byteSignificance
            Variable: maxSizeInBits
            LeadingSize: sizeInBitsOfSizeTag
            CRC Checksum XOR Parity: bitsFromReference reference parameterRef
            CRC: width reflectData reflectRemainder direction
            Checksum: name hashSizeInBits
            LinearAdjustment: slope intercept
            DiscreteLookupList: defaultValue
            DiscreteLookup: value
            Term: coefficient exponent
            SplineCalibrator: order extrapolate
            SplinePoint: order raw calibrated
            MathOperation: outputParameterRef
            DefaultAlarm ContextAlarm: disabled defaultAlarmLevel minViolations minConformance=1
            StaticAlarmRanges ChangeAlarmRanges ChangePerSecondAlarmRanges Range: rangeForm=outside|inside
            StaticAlarmRanges ChangePerSecondAlarmRanges: timeUnits
            ChangeAlarmRanges: changeType changeBasis spanOfInterestInSamples spanOfInterestInSeconds
            Range: level
            EnumerationAlarm: alarmLevel enumerationLabel enumerationValue
            SequenceContainer MetaCommand: abstract=true|false|1|0|True|False|TRUE|FALSE
            SequenceContainer CommandContainer: idlePattern
            BaseContainer ContainerRefEntry: containerRef
            ParameterRef ParameterRefEntry ArrayParameterRefEntry ArrayArgumentRefEntry: parameterRef
            ArgumentRefEntry ArrayArgumentRefEntry: argumentRef
            IndirectParameterRefEntry: aliasNameSpace
            ParameterInstance: parameterRef instance useCalibratedValue
            FixedValueEntry: binaryValue sizeInBits
            LocationInContainerInBits: referenceLocation
            Offset: offsetSizeInBits=1
            Comparison ParameterInstanceRef ParameterInstanceRefOperand OffsetFrom: parameterRef instance
            Comparison ParameterInstanceRef ParameterInstanceRefOperand ArgumentInstanceRef: useCalibratedValue
            Comparison ArgumentInstanceRef: argumentRef
            Comparison: comparisonOperator value
            BaseMetaCommand: metaCommandRef
            ArgumentAssignment: argumentName argumentValue
            DefaultSignificance: consequenceLevel reasonForWarning
            """;

    /** Attributes that describe, or concern only the ground system's storage, displays and queues. No parity is checked. */
    private static final String HINTS = """
            SpaceSystem: systemType assetType operationalStatus
            Integer Float Enumerated Boolean: sizeInBits signed
            String: characterWidth
            IntegerDataEncoding FloatDataEncoding: changeThreshold
            ParameterProperties: readOnly persistence
            ArrayParameterRefEntry ArrayArgumentRefEntry: lastEntryForThisArrayInstance
            OffsetFrom: useCalibratedValue
            CommandContainer: abstract
            Parity: type
            TransmissionConstraint: timeOut suspendable
            DefaultSignificance: spaceSystemAtRisk
            """;

    /** Any element may have these. */
    static final Set<String> LABELS = words("name shortDescription description");

    /** An element holds only one child of each line. */
    private static final String ALTERNATIVES = """
            IntegerDataEncoding FloatDataEncoding StringDataEncoding BinaryDataEncoding
            Fixed FixedValue DynamicValue DiscreteLookupList
            SizeInBits Variable
            PolynomialCalibrator SplineCalibrator MathOperationCalibrator
            ParameterInstanceRef ArgumentInstanceRef
            Epoch OffsetFrom
            """;

    static final Map<String, Set<String>> CHILDREN = table(ELEMENTS);
    static final Map<String, Set<String>> HINT_ATTRIBUTES = table(HINTS);

    /** By element and attribute, the values that are understood; none where the code that reads it decides. */
    static final Map<String, Map<String, Set<String>>> READ_ATTRIBUTES = new HashMap<>();

    public static final Set<String> READ = CHILDREN.values().stream()
            .flatMap(Set::stream)
            .map(child -> child.replace("*", ""))
            .collect(Collectors.toUnmodifiableSet());

    private static final Map<String, String> CHOICES = new HashMap<>();

    static {
        table(ATTRIBUTES).forEach((kind, attributes) -> {
            for (String attribute : attributes) {
                String[] parts = attribute.split("=", 2);
                READ_ATTRIBUTES
                        .computeIfAbsent(kind, key -> new HashMap<>())
                        .put(parts[0], parts.length == 1 ? Set.of() : words(parts[1].replace('|', ' ')));
            }
        });
        ALTERNATIVES.lines().forEach(line -> words(line).forEach(tag -> CHOICES.put(tag, line)));
    }

    private Grammar() {}

    /** The children that an element of this kind may hold there, with their stars. */
    static Set<String> children(String parent, String kind) {
        Set<String> anywhere = CHILDREN.getOrDefault(kind, Set.of());
        Set<String> here = CHILDREN.get(parent + "/" + kind);
        if (here == null) {
            return anywhere;
        }
        Set<String> all = new HashSet<>(anywhere);
        all.addAll(here);
        return all;
    }

    /** The same text for elements that exclude each other. */
    static String choice(String tag) {
        return CHOICES.getOrDefault(tag, tag);
    }

    private static Map<String, Set<String>> table(String lines) {
        Map<String, Set<String>> table = new HashMap<>();
        lines.lines().forEach(line -> {
            int colon = line.indexOf(':');
            for (String parent : words(line.substring(0, colon))) {
                table.computeIfAbsent(parent, key -> new HashSet<>()).addAll(words(line.substring(colon + 1)));
            }
        });
        return table;
    }

    static Set<String> words(String text) {
        return Set.of(text.strip().split("\\s+", -1));
    }
}
