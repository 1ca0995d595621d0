package io.extremum;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.fields;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
    private static final JavaClasses SOURCE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("io.extremum");

    /** From the top down. */
    private static final List<String> LAYERS = List.of(
            "web",
            "job",
            "problem",
            "format",
            "engine.design",
            "engine.estimation",
            "engine.control",
            "engine.dynamics",
            "engine.leastsquares",
            "engine.nonlinear",
            "engine.convex",
            "engine.expression",
            "engine.linalg",
            "engine.solve",
            "engine.input");

    @Test
    void importsPointDown() {
        for (int layer = 1; layer < LAYERS.size(); layer++) {
            String[] above = LAYERS.subList(0, layer).stream()
                    .map(ArchitectureTest::below)
                    .toArray(String[]::new);
            noClasses()
                    .that()
                    .resideInAPackage(below(LAYERS.get(layer)))
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(above)
                    .allowEmptyShould(true)
                    .check(SOURCE);
        }
    }

    @Test
    void packagesFormNoCycle() {
        slices().matching("io.(**)").should().beFreeOfCycles().check(SOURCE);
    }

    @Test
    void theEngineIsPlainJavaWithoutInputOrOutput() {
        classes()
                .that()
                .resideInAPackage(below("engine"))
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage(
                        below("engine"),
                        "java..",
                        "jdk.incubator.vector..",
                        "org.ejml..",
                        "org.hipparchus..",
                        "org.objectweb.asm..",
                        "org.jspecify..")
                .check(SOURCE);
        noClasses()
                .that()
                .resideInAPackage(below("engine"))
                .should()
                .dependOnClassesThat()
                .haveNameMatching("java\\.(net|sql|nio\\.file)\\..*|java\\.io\\.(File|PrintStream).*")
                .check(SOURCE);
    }

    @Test
    void theEngineHasNoStaticVariables() {
        fields().that()
                .areStatic()
                .and()
                .areDeclaredInClassesThat()
                .resideInAPackage(below("engine"))
                .should()
                .beFinal()
                .check(SOURCE);
    }

    @Test
    void jobsKnowNoKindByName() {
        noClasses()
                .that()
                .resideInAPackage(below("job"))
                .should()
                .dependOnClassesThat()
                .haveNameMatching("io\\.extremum\\.problem\\.(?!json\\.)[a-z]+\\..*")
                .check(SOURCE);
    }

    private static String below(String layer) {
        return "io.extremum." + layer + "..";
    }
}
