package dev.kiruna.srdb.internal.xtce.xml;

import dev.kiruna.core.internal.model.Origin;
import dev.kiruna.srdb.internal.load.Problems;
import dev.kiruna.srdb.internal.load.TextFile;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** The files of one XTCE database: those that are named, and those in the folders that are. */
public final class XtceFiles {
    private static final int MAX_FOLDER_ENTRIES = 100_000;
    private static final int HEAD_CHARS = 1 << 16;
    private static final Pattern SYSTEM = Pattern.compile("<([\\w.-]++:)?SpaceSystem[\\s/>]");

    /** Each file's root element, by the file's real path. */
    private final Map<Path, Xml> roots = new LinkedHashMap<>();

    private final XmlIncludes includes;
    private final Problems problems;

    private XtceFiles(List<Path> paths, Problems problems) throws IOException {
        this.problems = problems;
        includes = new XmlIncludes(problems);
        List<Path> others = new ArrayList<>();
        for (Path path : paths) {
            boolean folder = Files.isDirectory(path);
            for (Path file : folder ? xmlFiles(path) : List.of(path)) {
                Path real = file.toRealPath();
                if (folder && !mayBeXtce(file)) {
                    others.add(file);
                } else if (!roots.containsKey(real) && !includes.included().contains(real)) {
                    roots.put(real, XmlReader.read(file, includes, problems));
                }
            }
        }
        roots.keySet().removeAll(includes.included());
        for (Path file : others) {
            if (!includes.included().contains(file.toRealPath())) {
                problems.warn(new Origin(file.toString(), 0), "this file has no SpaceSystem, and is not read");
            }
        }
    }

    /** The nameless space system {@code /}. Its children are the files' root systems, which have no parent. */
    public static Xml read(List<Path> paths, Problems problems) throws IOException {
        Xml top = new Xml("SpaceSystem", paths.get(0).toString(), 0, null, new String[0]);
        top.close(new XtceFiles(paths, problems).systems(), "");
        return top;
    }

    private List<Xml> systems() {
        Map<String, Xml> systems = new LinkedHashMap<>();
        for (Xml root : roots.values()) {
            if (!root.is("SpaceSystem")) {
                throw problems.fatal(
                        root.origin(), "the root element is " + root.tag() + "; an XTCE document has SpaceSystem");
            }
            Xml first = systems.putIfAbsent(root.name().strip(), root);
            if (first != null && !first.saysTheSameAs(root)) {
                problems.error(
                        root.origin(),
                        "the space system /" + root.name() + " is defined differently at " + first.origin()
                                + "; name the files that you mean, each as a database");
            }
        }
        problems.throwIfErrors();
        return List.copyOf(systems.values());
    }

    /** Sorts the paths into databases. Those that refer to each other or share a file are one; the order is kept. */
    public static List<List<Integer>> groups(List<Path> paths) throws IOException {
        List<Outline> outlines = new ArrayList<>();
        for (Path path : paths) {
            outlines.add(new XtceFiles(List.of(path), new Problems()).outline());
        }
        List<List<Integer>> groups = new ArrayList<>();
        Set<Integer> placed = new HashSet<>();
        for (int first = 0; first < paths.size(); first++) {
            if (!placed.add(first)) {
                continue;
            }
            List<Integer> group = new ArrayList<>(List.of(first));
            for (int i = 0; i < group.size(); i++) {
                Outline member = outlines.get(group.get(i));
                for (int other = first + 1; other < paths.size(); other++) {
                    if ((member.needs(outlines.get(other))
                                    || outlines.get(other).needs(member))
                            && placed.add(other)) {
                        group.add(other);
                    }
                }
            }
            Collections.sort(group);
            groups.add(group);
        }
        return groups;
    }

    /** The root systems and files that a path holds, and those that it needs from elsewhere. */
    private record Outline(Set<String> systems, Set<Path> files, Set<String> referred, Set<Path> included) {
        boolean needs(Outline other) {
            return !Collections.disjoint(referred, other.systems) || !Collections.disjoint(included, other.files);
        }
    }

    private Outline outline() {
        Set<String> systems = new HashSet<>();
        Set<String> nested = new HashSet<>();
        Map<String, Boolean> firstSteps = new HashMap<>();
        for (Xml root : roots.values()) {
            systems.add(root.name().strip());
            survey(root, nested, firstSteps);
        }
        firstSteps
                .entrySet()
                .removeIf(step ->
                        systems.contains(step.getKey()) || (!step.getValue() && nested.contains(step.getKey())));
        return new Outline(systems, Set.copyOf(roots.keySet()), firstSteps.keySet(), includes.included());
    }

    /** Gathers the names of systems, and the system that each reference starts with, and whether from the top. */
    private static void survey(Xml element, Set<String> systems, Map<String, Boolean> firstSteps) {
        if (element.is("SpaceSystem")) {
            systems.add(element.name().strip());
        }
        List<String> references = new ArrayList<>();
        if (element.tag().endsWith("Ref")) {
            references.add(element.text());
        }
        for (String attribute : element.attributeNames()) {
            if (attribute.endsWith("Ref") || attribute.equals("baseType")) {
                references.add(element.get(attribute, "").strip());
            }
        }
        for (String reference : references) {
            Deque<String> steps = new ArrayDeque<>();
            for (String step : reference.split("/", -1)) {
                if (step.equals("..")) {
                    steps.pollLast();
                } else if (!step.isEmpty() && !step.equals(".")) {
                    steps.add(step);
                }
            }
            if (steps.size() > 1) {
                firstSteps.merge(steps.getFirst(), reference.startsWith("/"), Boolean::logicalOr);
            }
        }
        element.children().forEach(child -> survey(child, systems, firstSteps));
    }

    /** Whether the folder has an XTCE file at any depth. */
    public static boolean areIn(Path folder) throws IOException {
        for (Path file : xmlFiles(folder)) {
            if (mayBeXtce(file)) {
                return true;
            }
        }
        return false;
    }

    private static boolean mayBeXtce(Path file) throws IOException {
        String head = TextFile.head(file, HEAD_CHARS);
        return SYSTEM.matcher(head).find();
    }

    /** In the order of their paths, without what is hidden. */
    private static List<Path> xmlFiles(Path folder) throws IOException {
        List<Path> files = new ArrayList<>();
        Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
            private int entries;

            @Override
            public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) throws IOException {
                return inner.equals(folder) || !name(inner).startsWith(".")
                        ? FileVisitResult.CONTINUE
                        : FileVisitResult.SKIP_SUBTREE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                String name = name(file);
                // A link that leads nowhere is kept, so that reading it fails.
                if (!name.startsWith(".")
                        && (name.endsWith(".xml") || name.endsWith(".xtce"))
                        && !attributes.isOther()) {
                    files.add(file);
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException e) throws IOException {
                if (e instanceof FileSystemLoopException || name(file).startsWith(".")) {
                    return FileVisitResult.CONTINUE;
                }
                throw e;
            }

            private String name(Path entry) throws IOException {
                if (++entries > MAX_FOLDER_ENTRIES) {
                    throw new IOException("the folder has more than the limit of " + MAX_FOLDER_ENTRIES + " entries");
                }
                return String.valueOf(entry.getFileName()).toLowerCase(Locale.ROOT);
            }
        });
        Collections.sort(files);
        return files;
    }
}
