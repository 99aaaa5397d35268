package dev.batten;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.Dependency;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** A package uses the rows below it, and never a neighbour in its own row. */
class LayeringTest {
    private static final Map<String, Integer> ROWS = Map.of(
            "",
            6,
            "surface",
            5,
            "curve",
            5,
            "shape",
            4,
            "smooth",
            4,
            "interpolate",
            3,
            "function",
            2,
            "data",
            1,
            "internal",
            0);

    private static final JavaClasses CORE = new ClassFileImporter()
            .withImportOption(new ImportOption.DoNotIncludeTests())
            .importPackages("dev.batten");

    @Test
    void dependenciesPointDownwards() {
        assertThat(CORE).isNotEmpty().allMatch(type -> ROWS.containsKey(area(type)), "is in a known package");
        assertThat(CORE.stream()
                        .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                        .filter(use -> use.getTargetClass().getPackageName().startsWith("dev.batten"))
                        .filter(LayeringTest::isForbidden)
                        .map(Dependency::getDescription))
                .isEmpty();
    }

    @Test
    void theCoreNeedsTheJdkAlone() {
        classes()
                .should()
                .onlyDependOnClassesThat()
                .resideInAnyPackage("dev.batten..", "java..", "com.sun.management..", "org.jspecify..", "")
                .check(CORE);
    }

    private static boolean isForbidden(Dependency use) {
        String user = area(use.getOriginClass());
        String used = area(use.getTargetClass());
        return !user.equals(used) && ROWS.get(user) <= ROWS.get(used);
    }

    private static String area(JavaClass type) {
        return type.getPackageName().replaceFirst("^dev\\.batten\\.?([^.]*).*", "$1");
    }
}
