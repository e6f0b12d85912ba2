package dev.kiruna.spark;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.kiruna.spark.internal.KirunaSource;
import org.junit.jupiter.api.Test;

/** This module's share of the rules between the modules; the command's tests hold the rest. One package makes no cycle. */
class LayeringTest {
    @Test
    void exportsNothingAndUsesOnlyWhatItsJarOrSparkHolds() {
        classes()
                .that()
                .resideInAPackage("dev.kiruna.spark..")
                .should()
                .resideInAPackage("dev.kiruna.spark.internal")
                .andShould()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        "java..",
                        "org.jspecify..",
                        "dev.kiruna.core",
                        "dev.kiruna.core.(command|time)",
                        "dev.kiruna.core.internal.spi",
                        "dev.kiruna.codecs..",
                        "dev.kiruna.srdb..",
                        "dev.kiruna.batch.internal.(table|text|io|run)",
                        "dev.kiruna.spark.internal",
                        "com.fasterxml.jackson.databind",
                        "org.apache.spark..",
                        "org.apache.hadoop..",
                        "org.slf4j",
                        "scala")
                .check(new ClassFileImporter()
                        .importUrl(KirunaSource.class
                                .getProtectionDomain()
                                .getCodeSource()
                                .getLocation()));
    }
}
