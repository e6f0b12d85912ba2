package dev.kiruna.srdb.internal.xtce;

import dev.kiruna.core.internal.model.Definition;
import dev.kiruna.core.internal.model.Info;
import dev.kiruna.core.internal.model.Origin;
import dev.kiruna.core.internal.model.Schema;
import dev.kiruna.srdb.internal.load.Loader;
import dev.kiruna.srdb.internal.load.Problems;
import dev.kiruna.srdb.internal.load.ValuesOption;
import dev.kiruna.srdb.internal.xtce.document.ArgumentCalibrators;
import dev.kiruna.srdb.internal.xtce.document.BitOrders;
import dev.kiruna.srdb.internal.xtce.document.ExpansionLimit;
import dev.kiruna.srdb.internal.xtce.document.NameIndex;
import dev.kiruna.srdb.internal.xtce.document.XtceDocument;
import dev.kiruna.srdb.internal.xtce.xml.Xml;
import dev.kiruna.srdb.internal.xtce.xml.XtceFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Loads XTCE 1.1, 1.2 or 1.3, in any namespace or none, from one file or several. */
public final class XtceLoader implements Loader {
    private static final String ROOT = "root";

    @Override
    public String format() {
        return "XTCE";
    }

    /** Takes any XML, so that a file of another kind is told what it lacks. */
    @Override
    public boolean accepts(Path path, String head) throws IOException {
        if (Files.isDirectory(path)) {
            return XtceFiles.areIn(path);
        }
        return head.stripLeading().startsWith("<") && !head.stripLeading().startsWith("<<");
    }

    @Override
    public Set<String> options() {
        return Set.of(
                ROOT,
                ValuesOption.NAME,
                BitOrders.BIT_ORDER,
                BitOrders.BIT_FIELDS,
                ArgumentCalibrators.OPTION,
                XtceDocument.COMMAND_HEADER);
    }

    @Override
    public boolean keepsWhatLoads() {
        return true;
    }

    @Override
    public List<List<Integer>> groups(List<Path> paths) throws IOException {
        return XtceFiles.groups(paths);
    }

    @Override
    public Map<String, List<Info>> mergedBases(List<Path> paths, List<Definition> definitions) throws IOException {
        return Ancestry.of(XtceFiles.read(paths, new Problems()), definitions);
    }

    @Override
    public Schema load(Path path, Map<String, String> options, Problems problems) throws IOException {
        return load(List.of(path), options, problems);
    }

    @Override
    public Schema load(List<Path> paths, Map<String, String> options, Problems problems) throws IOException {
        Xml top = XtceFiles.read(paths, problems);
        Path path = paths.get(0);
        // A folder of several systems goes by its own name, and else the database by that of the first system.
        Xml system = top.children().size() > 1 && Files.isDirectory(path)
                ? top
                : top.children().get(0);
        Origin file = new Origin(path.toString(), 0);
        Map<String, String> values = ValuesOption.parse(options.getOrDefault(ValuesOption.NAME, ""), file, problems);
        XtceDocument document = new XtceDocument(top, values, options, file, problems);
        ExpansionLimit.check(document, problems);
        Set<String> unknown = new TreeSet<>();
        values.keySet().forEach(key -> unknown.add(key.replaceFirst(":raw$", "")));
        for (Xml parameter : document.names.all(NameIndex.Space.PARAMETER)) {
            if (!unknown.isEmpty()) {
                unknown.removeAll(List.of(parameter.name(), NameIndex.path(parameter)));
            }
        }
        unknown.forEach(key -> problems.error(file, "the option values names " + key + ", which is no parameter"));
        Xml root = options.containsKey(ROOT) ? root(document, options.get(ROOT), file, problems) : null;
        List<Definition> definitions = new DefinitionMaker(document, problems).read(root);
        document.reportUnusedFaults();
        if (definitions.isEmpty()) {
            problems.warn(file, "the document defines no packet or command that can be used");
        }
        Map<String, String> starting = new LinkedHashMap<>(values);
        starting.putAll(document.startingValues);
        starting.keySet().removeIf(key -> !ValuesOption.namesAParameter(key, definitions));
        String name = system.name().isEmpty() ? Loader.baseName(path) : system.name();
        return Schema.of(name, NameIndex.description(system), definitions, List.of())
                .startingWith(starting);
    }

    private static Xml root(XtceDocument document, String name, Origin file, Problems problems) {
        List<Xml> containers = document.names.all(NameIndex.Space.CONTAINER);
        return containers.stream()
                .filter(container -> container.name().equals(name)
                        || NameIndex.path(container).equals(name))
                .findFirst()
                .orElseThrow(() -> problems.fatal(file, "the option root names " + name + ", which is no container"));
    }
}
