package dev.kiruna.srdb.internal.xtce;

import dev.kiruna.srdb.internal.Problems;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Which elements and attributes the reader understands, and where. Whatever else a document holds is named in a
 * warning, and refuses the definition around it unless it is known to change no layout or value.
 */
final class Vocabulary {
    /** Documentation and hints, whose content is not examined. */
    static final Set<String> DESCRIPTIVE = words("""
            LongDescription ShortDescription AliasSet AncillaryDataSet Header SystemName PhysicalAddressSet ToString
            DefaultRateInStream RateInStreamSet TriggerSet""");

    /** Not supported, and without effect on a layout or value. */
    static final Set<String> IGNORED = words("""
            ServiceSet MessageSet StreamSet CustomAlgorithm BlockMetaCommand TimeAssociation AlarmConditions CustomAlarm
            ChangeAlarmRanges ChangePerSecondAlarmRanges StringAlarmList BinaryContextAlarmList ContextSignificanceList
            Interlock VerifierSet ParameterToSetList ParametersToSuspendAlarmsOnSet ArgumentRestrictionList""");

    /** Within these, nothing can change a layout or value. */
    private static final Set<String> HARMLESS = words("""
            DefaultAlarm ContextAlarmList TransmissionConstraintList UnitSet""");

    /** Each line has parents, then the children that they may hold; a star marks those that may repeat. */
    private static final String GRAMMAR = """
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
            Integer Float Enumerated Boolean String Binary AbsoluteTime RelativeTime Array Aggregate: UnitSet \
            DefaultAlarm ContextAlarmList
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
            IntegerDataEncoding FloatDataEncoding StringDataEncoding BinaryDataEncoding BinaryEncoding: ByteOrderList \
            ErrorDetectCorrect
            IntegerDataEncoding FloatDataEncoding: DefaultCalibrator ContextCalibratorList
            StringDataEncoding BinaryDataEncoding BinaryEncoding: SizeInBits
            StringDataEncoding: Variable
            ByteOrderList: Byte*
            ErrorDetectCorrect: CRC* Checksum* XOR* Parity*
            CRC: Polynomial InitRemainder FinalXOR
            Polynomial PolynomialCalibrator: Term*
            SizeInBits: Fixed
            SizeInBits Variable: TerminationChar LeadingSize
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
            DefaultAlarm ContextAlarm: StaticAlarmRanges AlarmMultiRanges EnumerationAlarmList
            StaticAlarmRanges: WatchRange WarningRange DistressRange CriticalRange SevereRange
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
            ArrayArgumentRefEntry* FixedValueEntry*
            ParameterRefEntry ArrayParameterRefEntry ContainerRefEntry ArgumentRefEntry ArrayArgumentRefEntry \
            FixedValueEntry: LocationInContainerInBits RepeatEntry IncludeCondition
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
            ArgumentAssignmentList: ArgumentAssignment*
            ArgumentList: Argument*
            TransmissionConstraintList: TransmissionConstraint*
            """;

    /** The attributes of those elements in which a misspelt one would silently give way to a default. */
    private static final String ATTRIBUTES = """
            IntegerDataEncoding FloatDataEncoding: encoding sizeInBits bitOrder byteOrder changeThreshold
            StringDataEncoding BinaryDataEncoding: encoding bitOrder byteOrder
            Encoding: units scale offset
            LeadingSize: sizeInBitsOfSizeTag
            LinearAdjustment: slope intercept
            LocationInContainerInBits: referenceLocation
            Comparison: parameterRef instance useCalibratedValue comparisonOperator value
            ParameterInstanceRef ParameterInstanceRefOperand: parameterRef instance useCalibratedValue
            SplineCalibrator: order extrapolate
            ValidRange: minInclusive maxInclusive minExclusive maxExclusive validRangeAppliesToCalibrated
            """;

    private static final List<String> TYPE_SUFFIXES = List.of("ParameterType", "ArgumentType", "AgumentType");
    private static final Map<String, Set<String>> CHILDREN = table(GRAMMAR);
    private static final Map<String, Set<String>> KNOWN_ATTRIBUTES = table(ATTRIBUTES);
    static final Set<String> READ = CHILDREN.values().stream()
            .flatMap(Set::stream)
            .map(child -> child.replace("*", ""))
            .collect(Collectors.toUnmodifiableSet());
    private static final Set<String> OWNERS = words("""
            Parameter SequenceContainer CommandContainer MetaCommand MathAlgorithm""");

    private final Map<Xml, List<Refusal>> refusals = new HashMap<>();
    private final Map<String, List<Xml>> skipped = new LinkedHashMap<>();

    /** Examines the whole document. */
    Vocabulary(Xml root, Problems problems) {
        examine(root, null, false);
        skipped.forEach((what, places) -> problems.warn(
                places.get(0).origin(),
                what + (places.size() == 1 ? "" : " (and " + (places.size() - 1) + " more like it)")));
    }

    static boolean isRead(String tag) {
        return READ.contains(tag);
    }

    /** {@code Integer} for an IntegerParameterType or IntegerArgumentType, and so on; else the element's tag. */
    static String kind(Xml element) {
        String tag = element.tag();
        for (String suffix : TYPE_SUFFIXES) {
            if (tag.endsWith(suffix)) {
                return tag.substring(0, tag.length() - suffix.length());
            }
        }
        return tag;
    }

    /** What keeps this type, parameter, container, command or algorithm from being used. */
    List<Refusal> refusals(Xml owner) {
        return refusals.getOrDefault(owner, List.of());
    }

    /** Throws the first of {@link #refusals}. */
    void require(Xml owner) {
        if (refusals.containsKey(owner)) {
            throw refusals(owner).get(0);
        }
    }

    private void examine(Xml element, @Nullable Xml outerOwner, boolean inHarmless) {
        String kind = kind(element);
        Xml owner = OWNERS.contains(kind) || !element.is(kind) ? element : outerOwner;
        boolean harmless = inHarmless || HARMLESS.contains(kind);
        Xml affected = harmless ? null : owner;
        Set<String> attributes = KNOWN_ATTRIBUTES.get(kind);
        for (String name : attributes == null ? List.<String>of() : element.attributeNames()) {
            if (attributes != null
                    && !attributes.contains(name)
                    && !name.equals("name")
                    && !name.equals("shortDescription")) {
                skip(element, "the attribute " + name + " of " + element.tag(), affected);
            }
        }
        if (element.children().isEmpty()) {
            return;
        }
        Set<String> allowed = CHILDREN.getOrDefault(kind, Set.of());
        Set<String> seen = new HashSet<>();
        for (Xml child : element.children()) {
            String tag = child.tag();
            if (allowed.contains(tag)
                    ? seen.add(tag.endsWith("DataEncoding") ? "" : tag)
                    : allowed.contains(tag + "*")) {
                examine(child, owner, harmless);
            } else if (!DESCRIPTIVE.contains(tag)) {
                // A CustomAlgorithm is harmless only in an AlgorithmSet, which has no owner.
                boolean ignored = IGNORED.contains(tag) && !tag.equals("CustomAlgorithm");
                String what = (allowed.contains(tag) ? "a further " : "") + tag + " in " + element.tag();
                skip(child, what, ignored ? null : affected);
            }
        }
    }

    private void skip(Xml element, String what, @Nullable Xml affected) {
        String message = what + " is not supported" + (affected == null ? ", and is ignored" : "");
        skipped.computeIfAbsent(message, key -> new ArrayList<>()).add(element);
        if (affected != null) {
            List<Refusal> known = refusals.computeIfAbsent(affected, key -> new ArrayList<>());
            if (known.size() < 100) {
                known.add(Refusal.unsupported(element, what));
            }
        }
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

    private static Set<String> words(String text) {
        return Set.of(text.strip().split("\\s+", -1));
    }
}
