package dev.quoin.itests;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideOutsideOfPackages;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Dependencies between the modules point one way. */
class ArchitectureTest {
    private static final String API = "dev.quoin.api..";
    private static final JavaClasses CLASSES = new ClassFileImporter().importPackages("dev.quoin");

    @Test
    void theApiSeesNoOtherModule() {
        seesOnly(API);
    }

    @ParameterizedTest
    @ValueSource(strings = {"plugin", "mark", "theme"})
    void eachExtensionSeesTheApiAlone(String kind) {
        seesOnly("dev.quoin." + kind + "..", API);
        slices().matching("dev.quoin." + kind + ".(*)..")
                .should()
                .notDependOnEachOther()
                // bnd copies this package into each bundle that uses it.
                .ignoreDependency(DescribedPredicate.alwaysTrue(), resideInAPackage("dev.quoin.plugin.common"))
                .check(CLASSES);
    }

    @ParameterizedTest
    @ValueSource(strings = {"core", "formats", "store", "drops", "deploy", "http"})
    void theHostsBundlesMeetThroughContracts(String bundle) {
        seesOnly("dev.quoin." + bundle + "..", API, "dev.quoin.core.spi..", "dev.quoin.core.shared..");
    }

    @Test
    void theLauncherSeesTheApiAlone() {
        seesOnly("dev.quoin.launcher..", API);
        seesOnly("dev.quoin.cli..", API, "dev.quoin.launcher");
    }

    private static void seesOnly(String module, String... others) {
        String[] allowed = Stream.concat(Stream.of(module), Stream.of(others)).toArray(String[]::new);
        noClasses()
                .that()
                .resideInAPackage(module)
                .should()
                .dependOnClassesThat(resideInAPackage("dev.quoin..").and(resideOutsideOfPackages(allowed)))
                .check(CLASSES);
    }
}
