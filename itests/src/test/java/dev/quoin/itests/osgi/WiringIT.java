package dev.quoin.itests.osgi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.quoin.api.format.Format;
import dev.quoin.api.registry.Registry;
import dev.quoin.itests.host.Probes;
import java.io.IOException;
import java.util.List;
import org.junit.Test;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.FrameworkWiring;

/** How installed bundles and the container's own depend on each other. */
public class WiringIT extends InContainer {
    @Test
    public void aDynamicImportOfTheHostDoesNotReachAnInstalledBundle() throws IOException {
        install(Probes.logApi());
        assertThatThrownBy(() -> find("org.apache.felix.scr").loadClass("org.osgi.service.log.Any"))
                .isInstanceOf(ClassNotFoundException.class);
        Bundle installed = find("com.example.log");
        assertThat(context().getBundle(0).adapt(FrameworkWiring.class).getDependencyClosure(List.of(installed)))
                .containsExactly(installed);
    }

    @Test
    public void aServiceThatTheContainerStopsSuspendsTheTypeThatNeedsIt() throws IOException, BundleException {
        install(Probes.rates());
        install(Probes.probe("1.0.0"));
        String id = store("<x-priced>tea</x-priced>", Format.HTML);

        find("com.example.rates").stop();
        assertThat(documents().open(id).getEditorValue().get(0).type()).isEqualTo("Priced");
        assertThat(service(Registry.class).snapshot().suspension("Priced"))
                .contains("com.example.probe waits for the service " + Probes.RATES);

        find("com.example.rates").start();
        assertThat(service(Registry.class).snapshot().plugin("Priced")).isPresent();
    }
}
