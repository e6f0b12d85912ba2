import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibilityChangeType;
import japicmp.model.JApiSemanticVersionLevel;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.IOException;
import java.lang.module.ModuleDescriptor;
import java.lang.module.ModuleFinder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Compares the exported packages of a baseline, built with -Dquick, and of a checkout. Run it through check-api. */
final class CompareApi {
    public static void main(String[] args) throws IOException {
        boolean compatible = true;
        for (String module : List.of("core", "codecs", "srdb", "batch", "report", "products")) {
            if (Files.isDirectory(Path.of(args[0], module))) {
                compatible &= compare(module, Path.of(args[0]), Path.of(args[1]));
            } else {
                System.out.printf("kiruna-%s: not in the baseline%n", module);
            }
        }
        System.exit(compatible ? 0 : 1);
    }

    private static boolean compare(String module, Path oldRoot, Path newRoot) throws IOException {
        Path oldJar = jar(oldRoot.resolve(module + "/target/quick"));
        Path newJar = jar(newRoot.resolve(module + "/target"));
        Set<String> promised = exports(oldJar);
        Set<String> withdrawn = new TreeSet<>(promised);
        withdrawn.removeAll(exports(newJar));
        withdrawn.forEach(name -> System.out.println(name + " is no longer exported"));

        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        options.setClassPathMode(JarArchiveComparatorOptions.ClassPathMode.TWO_SEPARATE_CLASSPATHS);
        options.setOldClassPath(List.of(oldRoot.resolve("cli/target/kiruna.jar").toString()));
        options.setNewClassPath(List.of(newRoot.resolve("cli/target/kiruna.jar").toString()));
        // Netty's optional parts are not in kiruna.jar.
        options.getIgnoreMissingClasses()
                .setIgnoreMissingClassRegularExpression(List.of(Pattern.compile("io\\.netty\\..*")));
        if (module.equals("core")) {
            // Their Javadoc says that only Kiruna implements core's interfaces, and that they may gain methods.
            options.addOverrideCompatibilityChange(new JarArchiveComparatorOptions.OverrideCompatibilityChange(
                    JApiCompatibilityChangeType.METHOD_ADDED_TO_INTERFACE, true, true, JApiSemanticVersionLevel.MINOR));
        }
        List<JApiClass> types = new ArrayList<>(new JarArchiveComparator(options)
                .compare(new JApiCmpArchive(oldJar.toFile(), "baseline"), new JApiCmpArchive(newJar.toFile(), "now")));
        types.removeIf(type -> !promised.contains(type.getFullyQualifiedName().replaceFirst("\\.[^.]*$", "")));
        int compared = types.size();
        types.removeIf(type -> type.isBinaryCompatible() && type.isSourceCompatible());
        System.out.printf("kiruna-%s: %d exported types compared, %d broken%n", module, compared, types.size());
        if (!types.isEmpty()) {
            Options report = Options.newDefault();
            report.setOutputOnlyModifications(true);
            System.out.println(new StdoutOutputGenerator(report, new ArrayList<>(types)).generate());
        }
        return compared > 0 && types.isEmpty() && withdrawn.isEmpty();
    }

    private static Path jar(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            List<Path> jars = files.filter(file -> file.toString().matches(".*(?<!-sources|-javadoc)\\.jar"))
                    .toList();
            if (jars.size() != 1) {
                throw new IOException(folder + " holds the jars " + jars + "; expected one. Run 'mvn clean package'.");
            }
            return jars.get(0);
        }
    }

    private static Set<String> exports(Path jar) {
        return ModuleFinder.of(jar).findAll().iterator().next().descriptor().exports().stream()
                .filter(export -> !export.isQualified())
                .map(ModuleDescriptor.Exports::source)
                .collect(Collectors.toSet());
    }
}
