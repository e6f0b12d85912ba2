package dev.kiruna.srdb.internal.xtce.document;

import dev.kiruna.srdb.internal.load.Problems;
import dev.kiruna.srdb.internal.xtce.xml.Refusal;
import dev.kiruna.srdb.internal.xtce.xml.Xml;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Holds a document against the {@link Grammar}. Whatever is in none of its lists is named in a warning, and costs the
 * definition around it.
 */
public final class GrammarCheck {
    private static final List<String> TYPE_SUFFIXES = List.of("ParameterType", "ArgumentType", "AgumentType");

    private static final Set<String> OWNERS = Grammar.words("""
            Parameter SequenceContainer CommandContainer MetaCommand MathAlgorithm""");

    private final Map<Xml, List<Refusal>> refusals = new HashMap<>();
    private final Map<String, List<Xml>> skipped = new LinkedHashMap<>();

    /** What is ignored in each definition, by its place and name, which a type keeps when it is merged with its base. */
    private final Map<String, Set<String>> ignoredIn = new HashMap<>();

    private final Problems problems;

    /** Examines the whole document. */
    GrammarCheck(Xml root, Problems problems) {
        this.problems = problems;
        examine(root, "", null, false);
        skipped.keySet().forEach(this::warn);
    }

    private void warn(String what) {
        List<Xml> places = Objects.requireNonNull(skipped.get(what));
        problems.warn(
                places.get(0).origin(),
                what + (places.size() == 1 ? "" : " (and " + (places.size() - 1) + " more like it)"));
    }

    /** Gives the warnings about a definition again, which ties them to the packet that is being laid out. */
    public void recall(Xml owner) {
        if (!ignoredIn.isEmpty()) {
            ignoredIn.getOrDefault(key(owner), Set.of()).forEach(this::warn);
        }
    }

    private static String key(Xml owner) {
        return owner.origin().line() + owner.name() + owner.origin().file();
    }

    public static boolean isRead(String tag) {
        return Grammar.READ.contains(tag);
    }

    /** {@code Integer} for an IntegerParameterType or IntegerArgumentType, and so on; else the element's tag. */
    public static String kind(Xml element) {
        String tag = element.tag();
        for (String suffix : TYPE_SUFFIXES) {
            if (tag.endsWith(suffix)) {
                return tag.substring(0, tag.length() - suffix.length());
            }
        }
        return tag;
    }

    /** What keeps this type, parameter, container, command or algorithm from being used. */
    public List<Refusal> refusals(Xml owner) {
        recall(owner);
        return refusals.getOrDefault(owner, List.of());
    }

    /** Throws the first of {@link #refusals}. */
    public void require(Xml owner) {
        if (refusals.containsKey(owner)) {
            throw refusals(owner).get(0);
        }
    }

    private void examine(Xml element, String parent, @Nullable Xml outerOwner, boolean inHarmless) {
        String kind = kind(element);
        Xml owner = OWNERS.contains(kind) || !element.is(kind) ? element : outerOwner;
        boolean harmless = inHarmless || Grammar.HARMLESS.contains(kind);
        Map<String, Set<String>> read = Grammar.READ_ATTRIBUTES.getOrDefault(kind, Map.of());
        for (String name : element.attributeNames()) {
            Set<String> values = read.get(name);
            if (values == null) {
                if (!Grammar.LABELS.contains(name)
                        && !Grammar.HINT_ATTRIBUTES.getOrDefault(kind, Set.of()).contains(name)) {
                    skip(element, "the attribute " + name + " of " + element.tag(), owner, harmless);
                }
            } else if (!values.isEmpty()
                    && !values.contains(element.required(name).strip())) {
                skip(element, name + "=\"" + element.get(name) + "\" in " + element.tag(), owner, harmless);
            }
        }
        if (element.children().isEmpty()) {
            return;
        }
        Set<String> allowed = Grammar.children(parent, kind);
        Set<String> seen = new HashSet<>();
        for (Xml child : element.children()) {
            String tag = child.tag();
            if (allowed.contains(tag) ? seen.add(Grammar.choice(tag)) : allowed.contains(tag + "*")) {
                examine(child, kind, owner, harmless);
            } else if (!Grammar.DESCRIPTIVE.contains(tag)) {
                // A CustomAlgorithm gives no value in an AlgorithmSet, and in a constraint becomes an assumption.
                boolean ignored = tag.equals("CustomAlgorithm")
                        ? element.is("TransmissionConstraint")
                        : Grammar.IGNORED.contains(tag) || Grammar.HARMLESS.contains(tag);
                String what = tag.equals("VerifierSet") ? "all but the check windows of a VerifierSet" : tag;
                skip(
                        child,
                        (allowed.contains(tag) ? "a further " : "") + what + " in " + element.tag(),
                        owner,
                        harmless || ignored);
            }
        }
    }

    private void skip(Xml element, String what, @Nullable Xml owner, boolean harmless) {
        String message = what + " is not supported" + (owner == null || harmless ? ", and is ignored" : "");
        skipped.computeIfAbsent(message, key -> new ArrayList<>()).add(element);
        if (owner == null) {
            return;
        }
        ignoredIn.computeIfAbsent(key(owner), key -> new LinkedHashSet<>()).add(message);
        if (!harmless) {
            List<Refusal> known = refusals.computeIfAbsent(owner, key -> new ArrayList<>());
            if (known.size() < 100) {
                known.add(element.unsupported(what));
            }
        }
    }
}
