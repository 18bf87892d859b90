package dev.quoin.itests.host;

import dev.quoin.itests.host.fixture.ConfiguringActivator;
import dev.quoin.itests.host.fixture.Probe;
import dev.quoin.itests.host.fixture.RatesActivator;
import dev.quoin.itests.host.fixture.TrackingActivator;

/** Bundles that depend on what is around them. */
public final class Probes {
    public static final String RATES = "java.util.function.IntSupplier";

    private Probes() {}

    /** {@code com.example.probe}, whose type {@code Probe} needs nothing, and whose {@code Priced} needs {@link #rates}. */
    public static TestJar probe(String version) {
        return TestJar.bundle("com.example.probe", version)
                .importing("org.osgi.service.component")
                .with(Probe.class)
                .with(Probe.Provider.class)
                .file("META-INF/services/java.util.function.Supplier", Probe.Provider.class.getName())
                .file("probe.txt", "read in " + version)
                .header("Service-Component", "OSGI-INF/probe.xml,OSGI-INF/priced.xml")
                .file("OSGI-INF/probe.xml", component("Probe", ""))
                .file(
                        "OSGI-INF/priced.xml",
                        component("Priced", "<reference name='rates' interface='" + RATES + "'/>"));
    }

    /** A {@code com.example.probe} that has only {@code Priced}. */
    static TestJar pricedAlone(String version) {
        return probe(version).header("Service-Component", "OSGI-INF/priced.xml");
    }

    /** As {@link #pricedAlone}, but it follows the service by hand. */
    static TestJar tracking(String version) {
        return TestJar.bundle("com.example.probe", version)
                .with(TrackingActivator.class)
                .header("Bundle-Activator", TrackingActivator.class.getName());
    }

    /** {@code com.example.rates}, which has only a service. */
    public static TestJar rates() {
        return TestJar.bundle("com.example.rates", "1.0.0")
                .header("Import-Package", "org.osgi.framework")
                .with(RatesActivator.class)
                .header("Bundle-Activator", RatesActivator.class.getName());
    }

    static TestJar configuring(String label) {
        return TestJar.bundle("com.example.configuring", "1.0.0")
                .importing("org.osgi.service.cm")
                .with(ConfiguringActivator.class)
                .header("Bundle-Activator", ConfiguringActivator.class.getName())
                .header("Label", label);
    }

    /** {@code com.example.log}, which exports a package that Declarative Services imports dynamically. */
    public static TestJar logApi() {
        return TestJar.bundle("com.example.log", "1.0.0").header("Export-Package", "org.osgi.service.log;version=1.4");
    }

    private static String component(String name, String reference) {
        return """
                <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.4.0" name="%s" immediate="true">
                  <service><provide interface="dev.quoin.api.plugin.Plugin"/></service>
                  %s
                  <implementation class="%s"/>
                </scr:component>""".formatted(name, reference, Probe.class.getName());
    }
}
