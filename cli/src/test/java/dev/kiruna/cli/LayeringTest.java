package dev.kiruna.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import java.util.List;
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
                .layer("cli")
                .definedBy("dev.kiruna.cli..")
                .whereLayer("codecs")
                .mayOnlyBeAccessedByLayers("srdb", "batch", "report", "cli")
                .whereLayer("srdb")
                .mayOnlyBeAccessedByLayers("batch", "report", "cli")
                .whereLayer("batch")
                .mayOnlyBeAccessedByLayers("report", "cli")
                .whereLayer("report")
                .mayOnlyBeAccessedByLayers("cli")
                .whereLayer("cli")
                .mayNotBeAccessedByAnyLayer()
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
                .that()
                .resideOutsideOfPackage("dev.kiruna.batch..")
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
