package dev.kiruna.srdb.internal.xtce.document;

import dev.kiruna.core.internal.model.Curve;
import dev.kiruna.core.internal.model.Meaning;
import dev.kiruna.core.internal.model.Origin;
import dev.kiruna.srdb.internal.load.Problems;
import dev.kiruna.srdb.internal.xtce.xml.Refusal;
import dev.kiruna.srdb.internal.xtce.xml.Xml;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The files of an XTCE database, with what is known about them as a whole. */
public final class XtceDocument {
    public static final int MAX_NESTING = 32;

    /** Settles what the bits leave open: {@code space-packet} for a doubtful header, or {@code none} for every command. */
    public static final String COMMAND_HEADER = "command_header";

    public static final String HEADER_PRESENT = "space-packet";
    public static final String HEADER_ABSENT = "none";

    public final NameIndex names;
    public final SentParameters sent;
    public final GrammarCheck vocabulary;
    public final BitOrders bitOrders;
    public final ArgumentCalibrators argumentCalibrators;

    /** The value of {@code PrimaryHeaderFinder.OPTION}, or empty. */
    public final String commandHeader;

    private final Problems problems;
    private final Map<String, String> given;
    private final Map<Xml, Xml> merged = new HashMap<>();
    private final Map<Xml, ScalarType> scalars = new HashMap<>();
    private final Map<Xml, List<Xml>> derived = new HashMap<>();
    private final Map<ScalarType, Meaning> meanings = new HashMap<>();
    private final Set<String> curveNames = new HashSet<>();
    private final Set<String> spellings = new HashSet<>();
    private final Set<Xml> included = new HashSet<>();
    private final Map<Xml, List<Xml>> triggered = new HashMap<>();
    private final Map<Xml, Xml> producers = new HashMap<>();
    private final Map<Xml, Xml> types = new HashMap<>();
    private final Set<Xml> typed = new HashSet<>();
    private long spent;

    /** The starting values of the parameters that packets read of each other. */
    public final Map<String, String> startingValues = new LinkedHashMap<>();

    /** {@code given} has the user's values of parameters that are in no packet, by name or path. */

    /** The file is where a wrong option is reported. */
    public XtceDocument(
            Xml root, Map<String, String> given, Map<String, String> options, Origin file, Problems problems) {
        this.bitOrders = new BitOrders(options, file, problems);
        this.argumentCalibrators = new ArgumentCalibrators(options, file, problems);
        this.commandHeader =
                BitOrders.choice(options, COMMAND_HEADER, List.of(HEADER_PRESENT, HEADER_ABSENT), file, problems);
        this.names = new NameIndex(root);
        this.vocabulary = new GrammarCheck(root, problems);
        this.problems = problems;
        this.given = given;
        names.bringIn(fault -> problems.warn(fault.origin(), fault.reason()));
        for (Xml container : names.all(NameIndex.Space.CONTAINER)) {
            try {
                Xml base = base(container);
                if (base != null && container.is("SequenceContainer")) {
                    derived.computeIfAbsent(base, key -> new ArrayList<>()).add(container);
                }
            } catch (Refusal e) {
                warn(e, "");
            }
            for (Xml entry : container.within("EntryList")) {
                if (entry.is("ContainerRefEntry")) {
                    try {
                        included.add(names.resolve(entry, "containerRef", NameIndex.Space.CONTAINER));
                    } catch (Refusal e) {
                        warn(e, "");
                    }
                }
            }
        }
        names.all(NameIndex.Space.ALGORITHM)
                .forEach(algorithm ->
                        algorithm.children("MathOperation").forEach(operation -> trigger(algorithm, operation)));
        sent = new SentParameters(this);
    }

    /** An algorithm runs wherever one of its triggers is, or without any wherever its first input is. */
    private void trigger(Xml algorithm, Xml operation) {
        try {
            producers.put(names.resolve(operation, "outputParameterRef", NameIndex.Space.PARAMETER), operation);
        } catch (Refusal e) {
            warn(e, algorithm.name() + " is not computed");
        }
        if (algorithm.ancillary(ExportMarks.PART) != null) {
            return;
        }
        String marked = algorithm.ancillary(ExportMarks.CONTAINER);
        Xml container = marked == null ? null : names.find(algorithm, marked, NameIndex.Space.CONTAINER);
        if (container != null) {
            triggered.computeIfAbsent(container, key -> new ArrayList<>()).add(algorithm);
            return;
        }
        List<Xml> triggers = operation.within("TriggerSet").stream()
                .filter(one -> one.get("containerRef") != null || one.get("parameterRef") != null)
                .toList();
        if (triggers.isEmpty()) {
            triggers = operation.children().stream()
                    .filter(one -> one.get("parameterRef") != null)
                    .limit(1)
                    .toList();
        }
        for (Xml one : triggers) {
            try {
                Xml cause = one.get("containerRef") != null
                        ? names.resolve(one, "containerRef", NameIndex.Space.CONTAINER)
                        : names.parameter(one).element();
                triggered.computeIfAbsent(cause, key -> new ArrayList<>()).add(algorithm);
            } catch (Refusal e) {
                warn(e, algorithm.name() + " is not computed");
            }
        }
    }

    /** The algorithms that a container or parameter starts. */
    public List<Xml> triggeredBy(Xml cause) {
        return triggered.getOrDefault(cause, List.of());
    }

    /** The MathOperation whose output the parameter is. */
    public @Nullable Xml producer(Xml parameter) {
        return producers.get(parameter);
    }

    public boolean hasAlgorithms() {
        return !triggered.isEmpty();
    }

    /** Whether another container holds this one as an entry. */
    public boolean isIncluded(Xml container) {
        return included.contains(container);
    }

    /** Whether containers derive from this one under restrictions. */
    public boolean hasVariants(Xml container) {
        return derived(container).stream()
                .anyMatch(one -> !one.requiredChild("BaseContainer")
                        .within("RestrictionCriteria")
                        .isEmpty());
    }

    /** Counts a step of laying out. This bounds the work where a cycle kept {@link ExpansionLimit} from counting. */
    public void spend(Xml at) {
        problems.watchHeap();
        if (++spent > 5L * ExpansionLimit.MAX_IN_DOCUMENT) {
            throw problems.fatal(
                    at.origin(),
                    "the packets hold more than the limit of " + ExpansionLimit.MAX_IN_DOCUMENT + " values in all");
        }
    }

    /** Warns of the parameters that no packet holds and whose type is missing. */
    public void reportUnusedFaults() {
        for (Xml parameter : names.all(NameIndex.Space.PARAMETER)) {
            try {
                if (!typed.contains(parameter)) {
                    type(parameter, "parameterTypeRef");
                }
            } catch (Refusal e) {
                warn(e, "no packet holds " + parameter.name());
            }
        }
    }

    public void warn(Xml at, String message) {
        problems.warn(at.origin(), message);
    }

    public void warn(Refusal refusal, String consequence) {
        problems.warn(refusal.origin(), refusal.reason() + (consequence.isEmpty() ? "" : "; " + consequence));
    }

    /** Warns of a spelling outside the schema, at its first use. */
    public void respell(Xml at, String found, String meant) {
        if (spellings.add(found)) {
            warn(at, found + " is not in the XTCE schema; here and further on it is read as " + meant);
        }
    }

    public @Nullable String given(Xml parameter) {
        return given(parameter, "");
    }

    /** The user's value for a parameter, given with this after its name. */
    public @Nullable String given(Xml parameter, String suffix) {
        String byPath = given.get(NameIndex.path(parameter) + suffix);
        return byPath != null ? byPath : given.get(parameter.name() + suffix);
    }

    /** The sequence containers that name this one as their base. */
    public List<Xml> derived(Xml container) {
        return derived.getOrDefault(container, List.of());
    }

    /** The container's bases and then itself. */
    public List<Xml> lineage(Xml container) {
        return chain(container, this::base);
    }

    /** The meta-command's bases and then itself. */
    public List<Xml> commandLineage(Xml command) {
        return chain(command, at -> {
            Xml base = at.child("BaseMetaCommand");
            return base == null ? null : names.resolve(base, "metaCommandRef", NameIndex.Space.COMMAND);
        });
    }

    /** The type of a parameter, argument or member, or of an array type's elements, with what it inherits. */
    public Xml typeOf(Xml user) {
        return types.computeIfAbsent(user, this::findType);
    }

    private Xml findType(Xml user) {
        typed.add(user);
        vocabulary.require(user);
        String attribute = switch (user.tag()) {
            case "Parameter" -> "parameterTypeRef";
            case "Argument" -> "argumentTypeRef";
            case "Member" -> "typeRef";
            default -> "arrayTypeRef";
        };
        Xml type = type(user, attribute);
        Xml whole = merged.get(type);
        if (whole == null) {
            for (Xml at : chain(type, one -> one.get("baseType") == null ? null : type(one, "baseType"))) {
                vocabulary.require(at);
                whole = whole == null ? at : at.over(whole);
            }
            merged.put(type, Objects.requireNonNull(whole));
        }
        return whole;
    }

    /** A type that is neither array nor aggregate. */
    public ScalarType scalar(Xml type) {
        return scalars.computeIfAbsent(type, key -> new ScalarType(key, this));
    }

    /** The meaning of a type that refers to no parameter is made once, and its curve is shared under a name. */
    public Meaning meaning(ScalarType scalar, Supplier<Meaning> make) {
        if (scalar.refersToOthers) {
            return make.get();
        }
        return meanings.computeIfAbsent(scalar, key -> {
            Meaning made = make.get();
            String name = key.type.name();
            Curve curve = made.curve().equals(Curve.IDENTITY) || name.equals("identity") || !curveNames.add(name)
                    ? made.curve()
                    : new Curve.Named(name, made.curve());
            return new Meaning(curve, made.unit(), List.of(), null, made.limits(), made.allowed(), made.range());
        });
    }

    private Xml type(Xml user, String attribute) {
        boolean argument = user.is("Argument") || user.enclosing("ArgumentTypeSet") != null;
        NameIndex.Space own = argument ? NameIndex.Space.ARGUMENT_TYPE : NameIndex.Space.PARAMETER_TYPE;
        Xml type = names.find(user, user.required(attribute), own);
        if (type == null && argument) {
            type = names.find(user, user.required(attribute), NameIndex.Space.PARAMETER_TYPE);
        }
        return type != null ? type : names.resolve(user, attribute, own);
    }

    public @Nullable Xml base(Xml container) {
        Xml base = container.child("BaseContainer");
        if (base == null) {
            return null;
        }
        // The containers of different commands often share a name; the one that is meant is the base command's.
        Xml command = container.enclosing("MetaCommand");
        String reference = base.required("containerRef");
        if (command != null) {
            List<Xml> commands = commandLineage(command);
            for (int i = commands.size() - 2; i >= 0; i--) {
                Xml inherited = commands.get(i).child("CommandContainer");
                if (inherited != null
                        && (("/" + reference).endsWith("/" + inherited.name()))
                        && (!reference.contains("/") || sameSystem(base, reference, inherited))) {
                    return inherited;
                }
            }
        }
        return names.resolve(base, "containerRef", NameIndex.Space.CONTAINER);
    }

    /** Whether the path leads to the space system of the container, perhaps by way of its meta-command's name. */
    private boolean sameSystem(Xml from, String reference, Xml container) {
        Xml command = Objects.requireNonNull(container.parent());
        String system = reference.substring(0, reference.lastIndexOf('/'));
        return command.equals(names.find(from, system + "/" + command.name(), NameIndex.Space.COMMAND))
                || command.equals(names.find(from, system, NameIndex.Space.COMMAND));
    }

    private static List<Xml> chain(Xml last, Function<Xml, @Nullable Xml> link) {
        List<Xml> chain = new ArrayList<>();
        for (Xml at = last; at != null; at = link.apply(at)) {
            if (chain.contains(at)) {
                throw at.malformed(at.name() + " inherits from itself");
            }
            if (chain.size() == MAX_NESTING) {
                throw last.malformed(last.name() + " has more than the limit of " + MAX_NESTING + " bases");
            }
            chain.add(0, at);
        }
        return chain;
    }
}
