package dev.quoin.deploy.diagnosis;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.Version;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleRequirement;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.resource.Capability;
import org.osgi.resource.Requirement;

/** Reads a bundle's requirements, and puts them into words. */
public final class Requirements {
    public static final String SERVICE = "osgi.service";

    private static final String JAVA = "osgi.ee";
    private static final Pattern LOWEST_VERSION = Pattern.compile("version>?=([\\d.]*\\d)");

    private Requirements() {}

    /** Whether the bundle cannot resolve without it. */
    public static boolean isMandatory(Requirement requirement) {
        return isForResolving(requirement) && resolution(requirement).equals("mandatory");
    }

    public static boolean isForResolving(Requirement requirement) {
        return requirement.getDirectives().getOrDefault("effective", "resolve").equals("resolve");
    }

    /** One of {@code mandatory}, {@code optional} and {@code dynamic}. */
    public static String resolution(Requirement requirement) {
        return requirement.getDirectives().getOrDefault("resolution", "mandatory");
    }

    /** The package, bundle or service that it asks for, if its filter says. */
    public static Optional<String> name(Requirement requirement) {
        String key = requirement.getNamespace().equals(SERVICE) ? Constants.OBJECTCLASS : requirement.getNamespace();
        Matcher named = Pattern.compile(Pattern.quote(key) + "=([^)]+)").matcher(filter(requirement));
        return named.find() ? Optional.of(named.group(1)) : Optional.empty();
    }

    static String filter(Requirement requirement) {
        return requirement.getDirectives().getOrDefault("filter", "");
    }

    /** All that the installed bundles declare. */
    static List<BundleCapability> offered(BundleContext context) {
        return Arrays.stream(context.getBundles())
                .map(bundle -> bundle.adapt(BundleRevision.class))
                .filter(Objects::nonNull)
                .flatMap(revision -> revision.getDeclaredCapabilities(null).stream())
                .toList();
    }

    /** The bundles that could meet it, the resolved ones first. */
    static List<Bundle> providers(BundleRequirement requirement, List<BundleCapability> offered) {
        return offered.stream()
                .filter(capability ->
                        capability.getNamespace().equals(requirement.getNamespace()) && requirement.matches(capability))
                .map(capability -> capability.getRevision().getBundle())
                .sorted(Comparator.comparing(bundle -> bundle.getState() == Bundle.INSTALLED))
                .toList();
    }

    /** Words a requirement that nothing on offer meets. */
    public static String describe(Requirement requirement, List<? extends Capability> offered, String offerer) {
        String namespace = requirement.getNamespace();
        String name = name(requirement).orElse(null);
        if (name == null) {
            return "needs " + namespace + " " + filter(requirement) + ", which " + offerer + " does not have";
        }
        Matcher lowest = LOWEST_VERSION.matcher(filter(requirement));
        String version = lowest.find() ? " " + brief(lowest.group(1)) : "";
        if (namespace.equals(JAVA)) {
            return "needs Java" + version + ", this host has "
                    + Runtime.version().feature();
        }
        String present = offered.stream()
                .filter(capability -> name.equals(capability.getAttributes().get(namespace)))
                .map(capability -> capability
                        .getAttributes()
                        .get(namespace.equals(BundleRevision.BUNDLE_NAMESPACE) ? "bundle-version" : "version"))
                .filter(Version.class::isInstance)
                .map(found -> brief(String.valueOf(found)))
                .distinct()
                .collect(Collectors.joining(" and "));
        if (present.isEmpty()) {
            return "needs " + (namespace.equals(BundleRevision.PACKAGE_NAMESPACE) ? "the package " : "") + name
                    + version + ", which " + offerer + " does not have";
        }
        return "needs " + name + version + ", " + offerer + " has " + present;
    }

    private static String brief(String version) {
        return version.replaceFirst("^(\\d+\\.\\d+)\\.0$", "$1");
    }
}
