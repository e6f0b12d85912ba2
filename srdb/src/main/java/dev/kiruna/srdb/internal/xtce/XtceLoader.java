package dev.kiruna.srdb.internal.xtce;

import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Origin;
import dev.kiruna.core.internal.model.Schema;
import dev.kiruna.srdb.internal.Loader;
import dev.kiruna.srdb.internal.Loaders;
import dev.kiruna.srdb.internal.Problems;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Loads an XTCE 1.1, 1.2 or 1.3 document, in any namespace or none. */
public final class XtceLoader implements Loader {
    private static final String ROOT = "root";
    private static final String VALUES = "values";

    @Override
    public String format() {
        return "XTCE";
    }

    /** Takes any XML, so that a file of another kind is told what it lacks. */
    @Override
    public boolean accepts(Path path, String head) {
        return head.stripLeading().startsWith("<") && !head.stripLeading().startsWith("<<");
    }

    @Override
    public Set<String> options() {
        return Set.of(ROOT, VALUES);
    }

    @Override
    public boolean keepsWhatLoads() {
        return true;
    }

    @Override
    public Schema load(Path path, Map<String, String> options, Problems problems) throws IOException {
        Xml system = XmlReader.read(path, problems);
        if (!system.is("SpaceSystem")) {
            throw problems.fatal(
                    system.origin(), "the root element is " + system.tag() + "; an XTCE document has SpaceSystem");
        }
        Origin file = new Origin(path.toString(), 0);
        Map<String, String> values = values(options.getOrDefault(VALUES, ""), file, problems);
        Document document = new Document(system, values, problems);
        Expansion.check(document, problems);
        Set<String> unknown = new TreeSet<>(values.keySet());
        for (Xml parameter : document.names.all(Names.Space.PARAMETER)) {
            if (!unknown.isEmpty()) {
                unknown.removeAll(List.of(parameter.name(), Names.path(parameter)));
            }
        }
        unknown.forEach(name -> problems.error(file, "the option values names " + name + ", which is no parameter"));
        Xml root = options.containsKey(ROOT) ? root(document, options.get(ROOT), file, problems) : null;
        List<Definition> definitions = new Packets(document, problems).read(root);
        document.reportUnusedFaults();
        if (definitions.isEmpty()) {
            problems.warn(file, "the document defines no packet or command that can be used");
        }
        Schema plain =
                Schema.of(system.name().isEmpty() ? Loaders.baseName(path) : system.name(), definitions, List.of());
        return new Schema(
                plain.name(),
                Names.description(system),
                definitions,
                plain.framings(),
                List.of(),
                List.of(),
                plain.leapSeconds(),
                List.of());
    }

    private static Map<String, String> values(String option, Origin file, Problems problems) {
        Map<String, String> values = new HashMap<>();
        for (String pair : option.split(",", -1)) {
            int equals = pair.indexOf('=');
            if (equals > 0) {
                values.put(
                        pair.substring(0, equals).strip(),
                        pair.substring(equals + 1).strip());
            } else if (!pair.isBlank()) {
                problems.error(file, "the option values has \"" + pair + "\"; expected NAME=VALUE,NAME=VALUE");
            }
        }
        return values;
    }

    private static Xml root(Document document, String name, Origin file, Problems problems) {
        List<Xml> containers = document.names.all(Names.Space.CONTAINER);
        return containers.stream()
                .filter(container ->
                        container.name().equals(name) || Names.path(container).equals(name))
                .findFirst()
                .orElseThrow(() -> problems.fatal(file, "the option root names " + name + ", which is no container"));
    }
}
