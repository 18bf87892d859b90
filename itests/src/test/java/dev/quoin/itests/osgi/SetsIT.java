package dev.quoin.itests.osgi;

import static dev.quoin.itests.host.Libraries.MONEY;
import static dev.quoin.itests.host.Libraries.money;
import static dev.quoin.itests.host.Libraries.noteUsingMoney;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.quoin.api.deploy.BundleDetails;
import dev.quoin.api.deploy.BundleInfo;
import dev.quoin.api.deploy.Installer;
import dev.quoin.api.format.Format;
import dev.quoin.api.registry.Registry;
import dev.quoin.api.store.Revision;
import dev.quoin.itests.host.TestJar;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.Test;
import org.osgi.framework.wiring.BundleWiring;

/** Bundles that depend on each other, and change together. */
public class SetsIT extends InContainer {
    private static final String MEMO = "com.example.memo";

    @Test
    public void aLibraryAndItsPluginGoToANewMajorVersionTogetherInEitherOrder() throws IOException {
        installAll(noteUsingMoney(1), money(1));
        String id = storeNote();
        Revision before = documents().read(id);

        assertThatThrownBy(() -> install(money(2))).hasMessageContaining("it would break " + NOTE);
        assertThatThrownBy(() -> install(noteUsingMoney(2))).hasMessageContaining(MONEY + " 2");
        assertThat(serving("Note")).endsWith("1.0.0");

        installAll(money(2), noteUsingMoney(2));
        assertThat(serving("Note")).endsWith("2.0.0");
        installAll(noteUsingMoney(3), money(3));
        assertThat(serving("Note")).endsWith("3.0.0");
        assertThat(documents().read(id)).isEqualTo(before);
    }

    @Test
    public void aSetWhoseLastJarFailsLeavesEveryOldVersionServingAndMigratesNothing() throws IOException {
        installAll(money(1), noteUsingMoney(1), memo("1.0.0"));
        String id = store("<x-note>remember</x-note><x-memo>me</x-memo>", Format.HTML);
        documents().open(id).getEditorValue();
        Revision before = documents().read(id);

        for (TestJar last : List.of(
                memo("2.0.0").mode("throw"),
                memo("2.0.0").importing("com.example.absent"),
                memo("2.0.0").withFailingComponent())) {
            assertThatThrownBy(() -> installAll(
                            money(2),
                            noteUsingMoney(2).mode("half-stars"),
                            TestJar.plugin("com.example.newcomer", "1.0.0", "Newcomer"),
                            last))
                    .hasMessageContaining("were not installed: " + MEMO);
            assertThat(List.of(serving("Note"), serving("Memo"), serving("Newcomer")))
                    .containsExactly(NOTE + " 1.0.0", MEMO + " 1.0.0", "none");
            assertThat(listed(MONEY).orElseThrow().version()).isEqualTo("1.0.0");
            assertThat(listed("com.example.newcomer")).isEmpty();
            assertThat(documents().read(id)).isEqualTo(before);
        }
    }

    @Test
    public void uninstallingALibraryNamesItsUsersAndSuspendsThemUntilItReturns() throws Exception {
        installAll(money(1), noteUsingMoney(1));
        String id = storeNote();
        Revision before = documents().read(id);
        assertThat(installer().details(MONEY).dependents()).containsExactly(NOTE);
        assertThat(installer().details(NOTE).needs())
                .contains(new BundleDetails.Need("package", MONEY, Optional.of(MONEY), false, true));

        installer().uninstall(MONEY);
        for (boolean restart : List.of(false, true)) {
            if (restart) {
                whileDown(() -> true);
            }
            assertThat(listed(NOTE).orElseThrow().problems().toString()).contains(MONEY);
            assertThat(installer().details(NOTE).needs())
                    .contains(new BundleDetails.Need("package", MONEY, Optional.empty(), false, false));
            assertThat(service(Registry.class).snapshot().suspension("Note")).isPresent();
            assertThat(documents().read(id)).isEqualTo(before);
        }

        install(money(1));
        assertThat(listed(NOTE).orElseThrow().state()).isEqualTo(BundleInfo.State.ACTIVE);
        assertThat(serving("Note")).endsWith("1.0.0");
        assertThat(documents().read(id)).isEqualTo(before);
    }

    @Test
    public void aPluginGetsItsOptionalLibraryWhenThatComes() throws IOException {
        install(TestJar.note("1.0.0").importing(MONEY + ";resolution:=optional"));
        assertThat(isWiredToMoney()).isFalse();
        install(money(1));
        assertThat(isWiredToMoney()).isTrue();
        assertThat(installer().details(MONEY).dependents()).isEmpty();
        installer().uninstall(MONEY);
        assertThat(isWiredToMoney()).isFalse();
        assertThat(serving("Note")).endsWith("1.0.0");
    }

    @Test
    public void aRollbackTakesAlongThoseThatChangedTogetherAndCanBeUndone() throws Exception {
        installAll(money(1), noteUsingMoney(1), memo("1.0.0"));
        assertThatThrownBy(() -> installer().rollback(NOTE)).hasMessageContaining("no earlier jar");
        installAll(money(2), noteUsingMoney(2));
        install(memo("2.0.0"));
        whileDown(() -> true);
        assertThat(installer().details(NOTE).previous()).contains(new BundleDetails.Previous("1.0.0", List.of(MONEY)));

        installer().rollback(NOTE);
        assertThat(List.of(serving("Note"), serving("Memo"))).containsExactly(NOTE + " 1.0.0", MEMO + " 2.0.0");
        installer().rollback(MONEY);
        assertThat(serving("Note")).endsWith("2.0.0");
    }

    @Test
    public void anUpdateSaysWhichTypesItLoses() throws IOException {
        install(TestJar.plugin(NOTE, "1.0.0", "Note,Jotting"));
        store("<x-jotting>a</x-jotting><x-jotting>b</x-jotting><x-note>c</x-note>", Format.HTML);
        Installer.Changed changed = installAll(TestJar.note("2.0.0"));
        assertThat(changed.lostTypes()).containsExactly("Jotting");
        assertThat(changed.impact()).isEqualTo(new Installer.Impact(1, 2));
    }

    @Test
    public void twoJarsOfOneBundleAreRefused() {
        assertThatThrownBy(() -> installAll(money(1), money(2))).hasMessageContaining("two jars of " + MONEY);
        assertThat(listed(MONEY)).isEmpty();
    }

    private static boolean isWiredToMoney() {
        return find(NOTE).adapt(BundleWiring.class).getRequiredWires("osgi.wiring.package").stream()
                .anyMatch(wire -> wire.getProvider().getSymbolicName().equals(MONEY));
    }

    private static TestJar memo(String version) {
        return TestJar.plugin(MEMO, version, "Memo");
    }

    private static Installer.Changed installAll(TestJar... jars) throws IOException {
        return installer()
                .installAll(Stream.of(jars)
                        .map(jar -> new ByteArrayInputStream(jar.bytes()))
                        .toList());
    }
}
