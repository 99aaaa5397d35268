package dev.batten.cli;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import dev.batten.cli.flag.Arguments;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** A package uses the rows below it, and never a neighbour in its own row, so there is no cycle. */
class LayeringTest {
    private static final String ROOT = "dev.batten.cli";

    /** From the top down. The empty name is the root package. */
    private static final List<List<String>> ROWS = List.of(
            List.of(""),
            List.of("command"),
            List.of("rows", "plot"),
            List.of("spline", "compare", "lookup", "plot.line", "plot.heatmap"),
            List.of("series", "curve", "surface", "plot.frame"),
            List.of("table", "plot.svg"),
            List.of("axis", "output"),
            List.of("request"),
            List.of("flag", "console"),
            List.of("message"));

    private static final JavaClasses CLI = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages(ROOT);

    @Test
    void dependenciesPointDownwards() {
        assertThat(CLI).isNotEmpty().allMatch(type -> row(type) >= 0, "is in a known package");
        assertThat(CLI.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(use -> use.getTargetClass().getPackageName().startsWith(ROOT))
                        .filter(LayeringTest::isForbidden)
                        .map(Dependency::getDescription))
                .isEmpty();
    }

    @Test
    void noStageLooksUpAnOption() {
        noClasses()
                .that()
                .resideOutsideOfPackages(ROOT, ROOT + ".command", ROOT + ".request", ROOT + ".flag")
                .should()
                .dependOnClassesThat()
                .belongToAnyOf(Arguments.class)
                .check(CLI);
    }

    @Test
    void picocliStaysAtTheDoor() {
        noClasses()
                .that()
                .resideOutsideOfPackage(ROOT)
                .should()
                .dependOnClassesThat()
                .resideInAPackage("picocli..")
                .check(CLI);
    }

    @Test
    void drawingKnowsNothingOfTheCommandLine() {
        assertThat(CLI.stream()
                        .filter(type -> room(type).startsWith("plot."))
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .map(Dependency::getTargetClass)
                        .filter(used -> used.getPackageName().startsWith(ROOT))
                        .map(LayeringTest::room))
                .isNotEmpty()
                .allMatch(room -> room.startsWith("plot."));
    }

    private static boolean isForbidden(Dependency use) {
        JavaClass user = use.getOriginClass();
        JavaClass used = use.getTargetClass();
        return !room(user).equals(room(used)) && row(user) >= row(used);
    }

    private static int row(JavaClass type) {
        return IntStream.range(0, ROWS.size())
                .filter(row -> ROWS.get(row).contains(room(type)))
                .findFirst()
                .orElse(-1);
    }

    private static String room(JavaClass type) {
        return type.getPackageName().substring(ROOT.length()).replaceFirst("^\\.", "");
    }
}
