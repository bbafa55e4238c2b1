package tomewright;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArchitectureTest {
    /** A package may use only those before it. */
    private static final List<String> PACKAGES = List.of(
            "problem",
            "parallel",
            "dice",
            "model",
            "raw",
            "kind",
            "language",
            "project",
            "fivetools",
            "foundry",
            "read",
            "link",
            "output",
            "html",
            "markdown",
            "template",
            "site",
            "search",
            "export",
            "scaffold",
            "build",
            "preview",
            "cli");

    private static final List<String> FORMATS =
            List.of("book", "markdown", "rst", "data", "fivetools", "open5e", "foundry");

    private static final JavaClasses CLASSES = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("tomewright");

    @Test
    void everyClassIsInAListedPackage() {
        noClasses()
                .that()
                .resideOutsideOfPackage("tomewright")
                .should()
                .resideOutsideOfPackages(within(PACKAGES))
                .check(CLASSES);
    }

    @Test
    void dataFlowsOneWay() {
        for (int i = 0; i < PACKAGES.size() - 1; i++) {
            noClasses()
                    .that()
                    .resideInAPackage("tomewright." + PACKAGES.get(i) + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAnyPackage(within(PACKAGES.subList(i + 1, PACKAGES.size())))
                    .check(CLASSES);
        }
    }

    @Test
    void subPackagesHaveNoCycles() {
        slices().matching("tomewright.(**)").should().beFreeOfCycles().check(CLASSES);
    }

    @Test
    void onlyThePipelineKnowsTheReaders() {
        noClasses()
                .that()
                .resideOutsideOfPackages("tomewright.read..", "tomewright.build")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("tomewright.read..")
                .check(CLASSES);
    }

    @Test
    void noFormatKnowsAnother() {
        for (String format : FORMATS) {
            noClasses()
                    .that()
                    .resideOutsideOfPackages("tomewright.read", "tomewright.read." + format + "..")
                    .should()
                    .dependOnClassesThat()
                    .resideInAPackage("tomewright.read." + format + "..")
                    .check(CLASSES);
        }
    }

    @Test
    void noExporterKnowsAnother() {
        slices().matching("tomewright.export.(*)..")
                .should()
                .notDependOnEachOther()
                .check(CLASSES);
    }

    @ParameterizedTest
    @CsvSource({
        "com.vladsch.flexmark, tomewright.read.markdown",
        "org.jsoup, tomewright.read.html",
        "org.yaml, tomewright.raw",
        "com.samskivert, tomewright.template",
        "org.apache.lucene, tomewright.search",
        "io.methvin, tomewright.preview",
        "picocli, tomewright.cli"
    })
    void eachLibraryStaysInItsPackage(String library, String owner) {
        noClasses()
                .that()
                .resideOutsideOfPackage(owner + "..")
                .should()
                .dependOnClassesThat()
                .resideInAPackage(library + "..")
                .check(CLASSES);
    }

    private static String[] within(List<String> packages) {
        return packages.stream().map(name -> "tomewright." + name + "..").toArray(String[]::new);
    }
}
