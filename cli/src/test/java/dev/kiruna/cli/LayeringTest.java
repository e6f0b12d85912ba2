package dev.kiruna.cli;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import dev.kiruna.batch.BatchListener;
import dev.kiruna.codecs.stream.StreamListener;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules between the modules. They are tested here because this module sees all the others. */
class LayeringTest {
    /** The last parts of the folder of the test classes, which need no escaping in a URL. */
    private static final String TESTS = LayeringTest.class
            .getProtectionDomain()
            .getCodeSource()
            .getLocation()
            .getPath()
            .replaceFirst(".*(/[^/]+/[^/]+/)$", "$1");

    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(location -> !location.contains(TESTS))
            .importPackages("dev.kiruna");

    private static final Pattern OPTION_IN_A_STRING = Pattern.compile("\"([^\"]* )?--[a-z]");

    private static ArchRule onlyUses(String module, String... libraries) {
        return classes()
                .that()
                .resideInAPackage("dev.kiruna." + module + "..")
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        Stream.concat(Stream.of("java..", "org.jspecify..", "dev.kiruna.."), Stream.of(libraries))
                                .toArray(String[]::new));
    }

    @Test
    void aModuleDependsOnlyOnThoseBeforeIt() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .ensureAllClassesAreContainedInArchitecture()
                .layer("core")
                .definedBy("dev.kiruna.core..")
                .layer("codecs")
                .definedBy("dev.kiruna.codecs..")
                .layer("srdb")
                .definedBy("dev.kiruna.srdb..")
                .layer("batch")
                .definedBy("dev.kiruna.batch..")
                .layer("report")
                .definedBy("dev.kiruna.report..")
                .layer("products")
                .definedBy("dev.kiruna.products..")
                .layer("cli")
                .definedBy("dev.kiruna.cli..")
                .whereLayer("codecs")
                .mayOnlyBeAccessedByLayers("srdb", "batch", "report", "products", "cli")
                .whereLayer("srdb")
                .mayOnlyBeAccessedByLayers("batch", "report", "products", "cli")
                .whereLayer("batch")
                .mayOnlyBeAccessedByLayers("report", "products", "cli")
                .whereLayer("report")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("products")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
                .check(MAIN);
    }

    @Test
    void noPackageIsInACycle() {
        slices().matching("dev.kiruna.(**)").should().beFreeOfCycles().check(MAIN);
    }

    @Test
    void noPackageHasMoreThan3500Lines() throws IOException {
        Map<Path, Integer> lines = new TreeMap<>();
        for (Path source : sources()) {
            lines.merge(source.getParent(), Files.readAllLines(source).size(), Integer::sum);
        }
        assertThat(lines.entrySet())
                .isNotEmpty()
                .filteredOn(folder -> folder.getValue() > 3500)
                .isEmpty();
    }

    @Test
    void noTwoClassesHaveOneName() throws IOException {
        Set<String> names = new HashSet<>();
        assertThat(sources())
                .filteredOn(source -> !source.toString().endsWith("-info.java")
                        && !names.add(source.getFileName().toString()))
                .isEmpty();
    }

    /** The main sources of every published module, spark's included. */
    private static List<Path> sources() throws IOException {
        List<Path> sources = new ArrayList<>();
        try (DirectoryStream<Path> modules = Files.newDirectoryStream(Path.of(".."))) {
            for (Path module : modules) {
                Path root = module.resolve("src/main/java");
                if (Files.isDirectory(root) && !module.endsWith("benchmarks")) {
                    try (Stream<Path> files = Files.walk(root)) {
                        files.filter(file -> file.toString().endsWith(".java")).forEach(sources::add);
                    }
                }
            }
        }
        return sources;
    }

    /** A manual describes definitions as they are written, so a report may also read the model. */
    @Test
    void theEngineIsReachedOnlyThroughTheApiAndTheSpi() {
        DescribedPredicate<JavaClass> hidden = resideInAPackage("dev.kiruna.core.internal..")
                .and(resideOutsideOfPackage("dev.kiruna.core.internal.spi"));
        noClasses()
                .that()
                .resideOutsideOfPackages(
                        "dev.kiruna.core..", "dev.kiruna.codecs..", "dev.kiruna.srdb..", "dev.kiruna.report..")
                .should()
                .dependOnClassesThat(hidden)
                .check(MAIN);
        noClasses()
                .that()
                .resideInAPackage("dev.kiruna.report..")
                .should()
                .dependOnClassesThat(hidden.and(
                        resideOutsideOfPackages("dev.kiruna.core.internal.model", "dev.kiruna.core.internal.expr")))
                .check(MAIN);
    }

    @Test
    void onlyTheCommandSpeaksOfItsOptions() throws IOException {
        for (Path source : sources()) {
            if (!source.startsWith("../cli")) {
                assertThat(Files.readAllLines(source)).as("%s", source).noneMatch(OPTION_IN_A_STRING.asPredicate());
            }
        }
    }

    /** A listener that overrides only the method for a notice would miss a bare sentence. */
    @Test
    void everyNoticeIsSentWithItsKind() {
        noClasses()
                .that()
                .doNotBelongToAnyOf(StreamListener.class, BatchListener.class)
                .should()
                .callMethod(StreamListener.class, "notice", String.class)
                .orShould()
                .callMethod(BatchListener.class, "notice", String.class)
                .check(MAIN);
    }

    @Test
    void theEngineAndTheCodecsNeedOnlyNetty() {
        onlyUses("core", "io.netty.buffer..", "io.netty.util..").check(MAIN);
        onlyUses("codecs", "io.netty..").check(MAIN);
    }

    @Test
    void onlyTheHandlersNeedNettysOptionalParts() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.kiruna.codecs..netty..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.netty.channel..", "io.netty.handler..")
                .check(MAIN);
    }

    @Test
    void eachLargeLibraryStaysInItsModule() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.kiruna.cli..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("picocli..")
                .check(MAIN);
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.apache.parquet..", "org.apache.hadoop..")
                .check(MAIN);
    }

    /** The spark module, which this one does not see, tests its own rules. */
    @Test
    void nothingDependsOnSpark() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.kiruna.spark..", "org.apache.spark..", "scala..")
                .check(MAIN);
    }

    @Test
    void theModelDoesNotKnowTheEngine() {
        noClasses()
                .that()
                .resideInAnyPackage("dev.kiruna.core.internal.model..", "dev.kiruna.core.internal.expr..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("dev.kiruna.core.internal.plan..", "dev.kiruna.core.internal.write..")
                .check(MAIN);
    }

    @Test
    void theLibrariesLeaveTheProcessAlone() {
        noClasses()
                .that()
                .resideOutsideOfPackage("dev.kiruna.cli..")
                .should()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .orShould()
                .callMethod(System.class, "getProperty", String.class)
                .orShould()
                .callMethod(System.class, "getProperty", String.class, String.class)
                .orShould()
                .callMethod(System.class, "setProperty", String.class, String.class)
                .check(MAIN);
    }

    @Test
    void nothingUsesTheJdksInternals() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("sun..", "jdk.internal..")
                .check(MAIN);
    }

    @Test
    void thePublicApiNamesNoInternalType() {
        List<JavaMember> api = MAIN.stream()
                .filter(type -> !isInternal(type) && type.getModifiers().contains(JavaModifier.PUBLIC))
                .flatMap(type -> type.getMembers().stream())
                .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                .toList();
        assertThat(api)
                .isNotEmpty()
                .filteredOn(member -> member.getAllInvolvedRawTypes().stream().anyMatch(LayeringTest::isInternal))
                .isEmpty();
    }

    private static boolean isInternal(JavaClass type) {
        return type.getPackageName().matches("dev\\.kiruna\\..*\\.internal(\\..*)?");
    }
}
