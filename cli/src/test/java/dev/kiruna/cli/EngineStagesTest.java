package dev.kiruna.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaFieldAccess;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The rules between the engine's stages, which docs/architecture.md describes. */
class EngineStagesTest {
    private static final String INTERNAL = "dev.kiruna.core.internal.";

    /** Each uses only those before it. */
    private static final List<String> STAGES = List.of(
            ("event expr time checksum model bits text plan calibrate eval compile layout rules identify read column"
                            + " state product validate answer write catalog spi")
                    .split(" "));

    private static final JavaClasses CORE = new ClassFileImporter().importPackages("dev.kiruna.core");

    private static boolean isPartOfAPlan(JavaClass type) {
        return Stream.of("Plan", "Node", "Slot", "Identity", "Expectation", "ValueBounds", "HeaderFields")
                .anyMatch(name -> type.isAssignableTo(INTERNAL + "plan." + name));
    }

    @Test
    void everyInternalPackageIsAStage() {
        assertThat(CORE.stream()
                        .map(JavaClass::getPackageName)
                        .filter(name -> name.startsWith(INTERNAL))
                        .map(name -> name.substring(INTERNAL.length()))
                        .distinct())
                .isNotEmpty()
                .isSubsetOf(STAGES);
    }

    @Test
    void aStageUsesOnlyThoseBeforeIt() {
        for (int i = 0; i < STAGES.size() - 1; i++) {
            noClasses()
                    .that()
                    .resideInAPackage(INTERNAL + STAGES.get(i))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(
                            STAGES.stream().skip(i + 1).map(INTERNAL::concat).toArray(String[]::new))
                    .check(CORE);
        }
    }

    @Test
    void onlyTheCompilerConstructsAndLinksPlans() {
        assertThat(CORE.stream()
                        .flatMap(type -> type.getAccessesFromSelf().stream())
                        .filter(access -> access.getTargetOwner().getName().equals(INTERNAL + "plan.Linker")
                                || (access.getName().equals("<init>") && isPartOfAPlan(access.getTargetOwner())))
                        // A constructor's call of its superclass's makes nothing more.
                        .filter(access -> !isPartOfAPlan(access.getOriginOwner()))
                        .map(access -> access.getOriginOwner().getPackageName())
                        .distinct())
                .containsExactlyInAnyOrder(INTERNAL + "plan", INTERNAL + "compile");
    }

    @Test
    void aPlansFieldsAreSetOnlyWhileItIsCompiled() {
        assertThat(CORE.stream()
                        .flatMap(type -> type.getFieldAccessesFromSelf().stream())
                        .filter(access -> access.getAccessType() == JavaFieldAccess.AccessType.SET)
                        .filter(access -> isPartOfAPlan(access.getTargetOwner()))
                        .map(JavaFieldAccess::getOrigin)
                        .filter(origin -> !origin.getName().endsWith("init>")
                                && !origin.getOwner().getSimpleName().equals("Linker"))
                        .map(origin -> origin.getOwner().getSimpleName() + "." + origin.getName())
                        .distinct())
                .as("what sets them besides constructors and the linker, for which these two work")
                .containsExactlyInAnyOrder("NumberLeaf.setRawType", "Slot.addContainer");
    }

    @Test
    void noStageHasAPublicFieldThatChanges() {
        assertThat(CORE.stream()
                        .flatMap(type -> type.getFields().stream())
                        .filter(field -> field.getModifiers().contains(JavaModifier.PUBLIC)))
                .isNotEmpty()
                .allMatch(field -> field.getModifiers().contains(JavaModifier.FINAL));
    }
}
