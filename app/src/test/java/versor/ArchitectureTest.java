package versor;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("versor");

    private static final String[] ANIMATION = Stream.of(
                    "internal",
                    "rotation",
                    "skeleton",
                    "clip",
                    "skin",
                    "compare",
                    "compress",
                    "spring",
                    "play",
                    "ik",
                    "retarget",
                    "deform",
                    "edit",
                    "locomotion")
            .map(name -> "versor." + name + "..")
            .toArray(String[]::new);

    @Test
    void animationKnowsNoGraphicsAndNoFiles() {
        noClasses()
                .that()
                .resideInAnyPackage(ANIMATION)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(
                        "org.lwjgl..",
                        "java.nio.file..",
                        "java.io..",
                        "java.awt..",
                        "versor.model..",
                        "versor.render..",
                        "versor.window..",
                        "versor.camera..")
                .check(CLASSES);
    }

    @Test
    void modelsAndCamerasKnowNoOpenGl() {
        noClasses()
                .that()
                .resideInAnyPackage("versor.model..", "versor.camera..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.lwjgl.opengl..", "org.lwjgl.glfw..", "versor.render..", "versor.window..")
                .check(CLASSES);
    }

    @Test
    void onlyItsCommandKnowsTheCalculator() {
        noClasses()
                .that()
                .resideOutsideOfPackage("..algebra..")
                .and()
                .doNotHaveSimpleName("AlgebraCommand")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("..algebra..", "cc.redberry..")
                .check(CLASSES);
    }

    @Test
    void formatsNeedNoNativeCodeAndNoDesktop() {
        noClasses()
                .that()
                .resideInAPackage("versor.model..")
                .and()
                .resideOutsideOfPackages("..assimp..", "..child..", "..codec..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("org.lwjgl..", "java.awt..", "javax.imageio..", "javax.xml.stream..")
                .check(CLASSES);
    }

    @Test
    void noPublicSignatureNamesAnInternalType() {
        List<String> signatures = CLASSES.stream()
                .filter(type -> !type.getPackageName().matches(".*\\b(internal|cli)\\b.*")
                        && type.getModifiers().contains(JavaModifier.PUBLIC))
                .map(JavaClass::reflect)
                .flatMap(type -> Stream.of(
                        Stream.ofNullable(type.getGenericSuperclass()).map(parent -> type + " extends " + parent),
                        Stream.of(type.getGenericInterfaces()).map(parent -> type + " implements " + parent),
                        Stream.of(type.getConstructors()).map(Constructor::toGenericString),
                        Stream.of(type.getMethods()).map(Method::toGenericString),
                        Stream.of(type.getFields()).map(Field::toGenericString)))
                .flatMap(Function.identity())
                .toList();
        assertThat(signatures).isNotEmpty().noneMatch(signature -> signature.contains(".internal."));
    }

    @Test
    void dataFlowsOneWay() {
        slices().matching("versor.(*)..").should().beFreeOfCycles().check(CLASSES);
        slices().matching("versor.play.internal.(*)..")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
        slices().matching("versor.app.internal.(*)..").should().beFreeOfCycles().check(CLASSES);
        slices().matching("versor.samples.internal.(*)..")
                .should()
                .beFreeOfCycles()
                .check(CLASSES);
    }

    @Test
    void playbackUsesNoArithmeticThatDependsOnTheProcessor() {
        String inexact = "java\\.lang\\.Math\\.(a?(sin|cos|tan)[h2]?|exp(m1)?|log(10|1p)?|pow|cbrt|hypot)\\(.*"
                + "|org\\.joml\\.\\w+\\.(rotat(e|ion)(Local|Axis)?[XYZ]+|rotat(e|ion)Axis|slerp|angle)\\(.*";
        noClasses()
                .that()
                .resideInAnyPackage(
                        "versor.play..",
                        "versor.ik..",
                        "versor.spring..",
                        "versor.locomotion..",
                        "versor.skeleton..",
                        "versor.internal..")
                .should()
                .callMethodWhere(DescribedPredicate.describe(
                        "is inexact", call -> call.getTarget().getFullName().matches(inexact)))
                .check(CLASSES);
    }

    @Test
    void nothingStaticIsReassigned() {
        fields().that().areStatic().should().beFinal().check(CLASSES);
    }
}
