package dev.kiruna.srdb.internal.xtce.document;

import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Origin;
import dev.kiruna.srdb.internal.xtce.xml.Refusal;
import dev.kiruna.srdb.internal.xtce.xml.Xml;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The named things of a document by space system, and the meaning of references to them. */
public final class NameIndex {

    /** The separate sets of names. */
    public enum Space {
        SYSTEM("space system"),
        PARAMETER_TYPE("parameter type"),
        ARGUMENT_TYPE("argument type"),
        PARAMETER("parameter"),
        CONTAINER("container"),
        COMMAND("meta-command"),
        ALGORITHM("algorithm");

        private final String noun;

        Space(String noun) {
            this.noun = noun;
        }
    }

    /** A parameter or argument, and the path within it, such as {@code .header.apid} or {@code [2]}. */
    public record Target(Xml element, String members) {
        public Target member(String name) {
            return new Target(element, members + "." + name);
        }

        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Target target && element.equals(target.element) && members.equals(target.members);
        }

        @Override
        public int hashCode() {
            return (31 * element.hashCode()) + members.hashCode();
        }

        @Override
        public String toString() {
            return element.name() + members;
        }
    }

    /** Its methods are written out, as are {@link Target}'s, since the generated ones are slow in a new JVM. */
    private record Key(Xml system, Space space, String name) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Key key && system.equals(key.system) && space == key.space && name.equals(key.name);
        }

        @Override
        public int hashCode() {
            return (31 * system.hashCode()) + name.hashCode();
        }
    }

    private static final Map<String, Space> SETS = Map.of(
            "ParameterTypeSet", Space.PARAMETER_TYPE,
            "ArgumentTypeSet", Space.ARGUMENT_TYPE,
            "ParameterSet", Space.PARAMETER,
            "ContainerSet", Space.CONTAINER,
            "CommandContainerSet", Space.CONTAINER,
            "MetaCommandSet", Space.COMMAND,
            "AlgorithmSet", Space.ALGORITHM);
    private static final int MAX_REFERENCE_CHARS = 2_000;

    private final Xml top;
    private final Map<Key, List<Xml>> named = new HashMap<>();
    private final Map<Space, List<Xml>> all = new EnumMap<>(Space.class);
    private final List<Xml> imports = new ArrayList<>();
    private final Map<String, Integer> uses = new HashMap<>();

    /** {@code top} is the space system {@code /}, as {@code XtceFiles.read} makes it. */
    public NameIndex(Xml top) {
        this.top = top;
        index(top);
    }

    /** Lets each ParameterRef and MetaCommandRef give its space system a name from another. */
    public void bringIn(Consumer<Refusal> faults) {
        for (Xml one : imports) {
            Space space = one.is("ParameterRef") ? Space.PARAMETER : Space.COMMAND;
            String reference = one.get("parameterRef", one.text());
            try {
                Xml found = find(one, reference, space);
                if (found == null) {
                    throw missing(one, reference, space);
                }
                named.putIfAbsent(
                        new Key(Objects.requireNonNull(one.enclosing("SpaceSystem")), space, found.name()),
                        List.of(found));
            } catch (Refusal e) {
                faults.accept(e);
            }
        }
    }

    /** In the document's order. */
    public List<Xml> all(Space space) {
        return all.getOrDefault(space, List.of());
    }

    /** What the element's attribute refers to. */
    public Xml resolve(Xml from, String attribute, Space space) {
        String reference = from.required(attribute);
        Xml found = find(from, reference, space);
        if (found == null) {
            throw missing(from, reference, space);
        }
        return found;
    }

    /** The parameter, or the part of one, that the element's {@code parameterRef} refers to. */
    public Target parameter(Xml from) {
        String reference = from.required("parameterRef").strip();
        // A member follows a dot, or in some generators a slash; but real names hold dots too.
        for (int end = reference.length(); end > 0 && end <= MAX_REFERENCE_CHARS; end--) {
            if (end == reference.length() || "./[".indexOf(reference.charAt(end)) >= 0) {
                Xml found = find(from, reference.substring(0, end), Space.PARAMETER);
                if (found != null) {
                    return new Target(found, reference.substring(end).replace('/', '.'));
                }
            }
        }
        throw missing(from, reference, Space.PARAMETER);
    }

    /** The element referred to, from the space system of {@code from} or else from the nearest one above it. */
    public @Nullable Xml find(Xml from, String reference, Space space) {
        String text = reference.strip();
        if (text.length() > MAX_REFERENCE_CHARS) {
            return null;
        }
        List<String> path = text.indexOf('/') < 0 ? List.of(text) : List.of(text.split("/", -1));
        if (text.startsWith("/")) {
            // Some generators leave the root's own name out.
            boolean rooted = path.size() > 2 && isRoot(path.get(1));
            return descend(from, rooted ? top : rootOf(from), path, space);
        }
        for (Xml system = from.enclosing("SpaceSystem"); system != null; system = above(system)) {
            Xml found = descend(from, system, path, space);
            if (found != null || path.get(0).equals(".") || path.get(0).equals("..")) {
                return found;
            }
        }
        return null;
    }

    private boolean isRoot(String name) {
        return named.containsKey(new Key(top, Space.SYSTEM, name));
    }

    private @Nullable Xml above(Xml system) {
        return system.parent() != null || system.equals(top) ? system.parent() : top;
    }

    private static Xml rootOf(Xml element) {
        Xml parent = element.parent();
        return parent == null ? element : rootOf(parent);
    }

    /** The path with dots, which tells the element from others of its name. A sole root is left out of it. */
    public String qualified(Xml element) {
        String path = path(element);
        return path.substring(top.children().size() > 1 ? 1 : path.indexOf('/', 1) + 1)
                .replace('/', '.');
    }

    /** The name from the root, with slashes. */
    public static String path(Xml element) {
        Xml parent = element.parent();
        Xml system = parent == null ? null : parent.enclosing("SpaceSystem");
        return (system == null ? "" : path(system)) + "/" + element.name();
    }

    /** The name that the element's value has in a packet. */
    public static String shown(Xml element) {
        for (Xml alias : element.within("AliasSet")) {
            if (alias.get("nameSpace", "").equals(ExportMarks.NAME)) {
                return alias.required("alias");
            }
        }
        return element.required("name");
    }

    /** The element's names and descriptions; of its aliases, those that name nothing else in the document. */
    public Info info(Xml element, String name) {
        List<String> aliases = new ArrayList<>();
        for (Xml alias : element.within("AliasSet")) {
            if (alias.get("nameSpace", "").startsWith(ExportMarks.ALIAS) && name.equals(shown(element))) {
                aliases.add(alias.required("alias"));
            }
        }
        if (name.equals(element.name())) {
            for (String alias : aliases(element)) {
                if (uses.getOrDefault(alias, 0) == 1) {
                    aliases.add(alias);
                }
            }
        }
        return new Info(name, aliases, description(element), "", element.origin());
    }

    public static String description(Xml element) {
        if (element.children().isEmpty()) {
            return element.get("shortDescription", "").strip();
        }
        Set<String> texts = new LinkedHashSet<>();
        String brief = element.get("shortDescription", "").strip();
        texts.add(brief);
        for (Xml child : element.children()) {
            if (child.tag().endsWith("Description")) {
                texts.add(child.text().lines().map(String::strip).collect(Collectors.joining(" ")));
            }
        }
        if (texts.stream().anyMatch(text -> text.startsWith(brief + " "))) {
            texts.remove(brief);
        }
        texts.remove("");
        return String.join("\n", texts);
    }

    private static Set<String> aliases(Xml element) {
        if (element.child("AliasSet") == null) {
            return Set.of();
        }
        Set<String> aliases = new LinkedHashSet<>();
        element.within("AliasSet").stream()
                .filter(alias -> !alias.get("nameSpace", "").startsWith(ExportMarks.NAME))
                .forEach(alias -> aliases.add(alias.get("alias", "")));
        aliases.removeIf(alias -> alias.isBlank() || alias.equals(element.name()));
        return aliases;
    }

    private @Nullable Xml descend(Xml from, Xml start, List<String> path, Space space) {
        Xml system = start;
        for (int i = 0; i < path.size() - 1; i++) {
            String step = path.get(i);
            system = switch (step) {
                case "", "." -> system;
                case ".." -> above(system);
                default -> pick(from, new Key(system, Space.SYSTEM, step));
            };
            if (system == null) {
                return null;
            }
        }
        return pick(from, new Key(system, space, path.get(path.size() - 1)));
    }

    /** Telemetry and commands may each have their own thing of one name; other duplicates must agree. */
    private @Nullable Xml pick(Xml from, Key key) {
        List<Xml> found = named.get(key);
        if (found == null || found.size() == 1) {
            return found == null ? null : found.get(0);
        }
        List<Xml> near = found.stream()
                .filter(one -> isCommanding(one) == isCommanding(from))
                .toList();
        List<Xml> candidates = near.isEmpty() ? found : near;
        Xml first = candidates.get(0);
        if (candidates.size() > 1) {
            Xml second = candidates.get(1);
            Origin other = first.origin();
            throw second.malformed("the " + key.space().noun + " " + key.name() + " is defined differently at "
                    + (other.file().equals(second.origin().file()) ? "line " + other.line() : other));
        }
        return first;
    }

    static boolean isCommanding(Xml element) {
        return element.enclosing("CommandMetaData") != null;
    }

    private Refusal missing(Xml from, String reference, Space space) {
        String[] steps = reference.strip().split("/", 4);
        boolean elsewhere = steps.length > 2
                && steps[0].isEmpty()
                && !isRoot(steps[1])
                && !named.containsKey(new Key(rootOf(from), Space.SYSTEM, steps[1]));
        return from.malformed("there is no " + space.noun + " \"" + reference + "\""
                + (elsewhere ? " (give the file that defines /" + steps[1] + " too, or the folder of both)" : ""));
    }

    private void index(Xml system) {
        for (Xml part : system.children()) {
            if (part.is("SpaceSystem")) {
                add(system, Space.SYSTEM, part);
                index(part);
            } else if (part.tag().endsWith("MetaData")) {
                for (Xml set : part.children()) {
                    Space space = SETS.get(set.tag());
                    if (space != null) {
                        set.children().forEach(element -> add(system, space, element));
                    }
                }
            }
        }
    }

    private void add(Xml system, Space space, Xml element) {
        if (element.tag().endsWith("Ref")) {
            imports.add(element);
            return;
        }
        List<Xml> same =
                named.computeIfAbsent(new Key(system, space, element.name().strip()), key -> new ArrayList<>(1));
        List<Xml> rivals = same.isEmpty()
                ? List.of()
                : same.stream()
                        .filter(other -> isCommanding(other) == isCommanding(element))
                        .toList();
        if (rivals.size() == 1 && rivals.get(0).saysTheSameAs(element)) {
            return;
        }
        if (rivals.size() < 2) {
            same.add(element);
        }
        all.computeIfAbsent(space, key -> new ArrayList<>()).add(element);
        count(element);
        element.within("ArgumentList").forEach(this::count);
        element.within("MemberList").forEach(this::count);
        Xml container = element.child("CommandContainer");
        if (container != null) {
            add(system, Space.CONTAINER, container);
        }
    }

    private void count(Xml element) {
        uses.merge(element.name(), 1, Integer::sum);
        aliases(element).forEach(alias -> uses.merge(alias, 1, Integer::sum));
    }
}
