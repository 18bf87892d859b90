package dev.quoin.cli.assembly;

import static dev.quoin.api.QuoinException.invalid;
import static dev.quoin.api.QuoinException.refused;
import static java.nio.charset.StandardCharsets.UTF_8;

import aQute.bnd.osgi.resource.ResourceBuilder;
import aQute.bnd.osgi.resource.ResourceUtils;
import biz.aQute.resolve.BndResolver;
import biz.aQute.resolve.ResolverLogger;
import dev.quoin.launcher.Host;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.osgi.resource.Capability;
import org.osgi.resource.Requirement;
import org.osgi.resource.Resource;
import org.osgi.resource.Wiring;
import org.osgi.service.resolver.HostedCapability;
import org.osgi.service.resolver.ResolutionException;
import org.osgi.service.resolver.ResolveContext;

/** Has bnd's resolver wire a set of bundles to each other and to the framework, and words what is missing. */
final class Resolution extends ResolveContext {
    private static final Pattern LOWEST_VERSION = Pattern.compile("version>?=(\\d+(\\.\\d+)?)");

    private final List<Resource> resources = new ArrayList<>();

    private Resolution() {}

    /** Throws unless all of the bundles can run together. */
    static void check(List<BundleFile> bundles) throws IOException {
        var context = new Resolution();
        var system = new ResourceBuilder();
        Host.capabilities().forEach(system::addCapability);
        context.resources.add(system.build());
        for (BundleFile bundle : bundles) {
            var resource = new ResourceBuilder();
            try {
                resource.addManifest(bundle.manifest());
            } catch (IllegalArgumentException e) {
                throw invalid(bundle.jar() + " has a malformed manifest: " + e.getMessage());
            }
            context.resources.add(resource.build());
        }
        try (var log = new ResolverLogger(0, new PrintStream(OutputStream.nullOutputStream(), false, UTF_8))) {
            new BndResolver(log).resolve(context);
        } catch (ResolutionException e) {
            throw refused(context.explain(e));
        }
    }

    @Override
    public Collection<Resource> getMandatoryResources() {
        return resources;
    }

    @Override
    public List<Capability> findProviders(Requirement requirement) {
        return offered(requirement)
                .filter(ResourceUtils.matcher(requirement))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    @Override
    public int insertHostedCapability(List<Capability> capabilities, HostedCapability hosted) {
        capabilities.add(hosted);
        return capabilities.size() - 1;
    }

    @Override
    public boolean isEffective(Requirement requirement) {
        return requirement.getDirectives().getOrDefault("effective", "resolve").equals("resolve");
    }

    @Override
    public Map<Resource, Wiring> getWirings() {
        return Map.of();
    }

    private Stream<Capability> offered(Requirement requirement) {
        return resources.stream().flatMap(resource -> resource.getCapabilities(requirement.getNamespace()).stream());
    }

    /** The resolver stops at the first gap, so the rest are looked for here. A conflict has only its words. */
    private String explain(ResolutionException failure) {
        String gaps = resources.stream()
                .flatMap(resource -> resource.getRequirements(null).stream())
                .filter(requirement -> isEffective(requirement)
                        && requirement
                                .getDirectives()
                                .getOrDefault("resolution", "mandatory")
                                .equals("mandatory")
                        && findProviders(requirement).isEmpty())
                .map(requirement ->
                        ResourceUtils.getIdentity(requirement.getResource()) + " needs " + describe(requirement))
                .distinct()
                .collect(Collectors.joining("; "));
        return gaps.isEmpty() ? "the bundles conflict: " + failure.getMessage() : gaps;
    }

    private String describe(Requirement requirement) {
        String namespace = requirement.getNamespace();
        String filter = requirement.getDirectives().getOrDefault("filter", "");
        Matcher named = Pattern.compile(Pattern.quote(namespace) + "=([^)]+)").matcher(filter);
        if (!named.find()) {
            return namespace + " " + filter + ", which no chosen bundle provides";
        }
        Matcher lowest = LOWEST_VERSION.matcher(filter);
        String version = lowest.find() ? " " + lowest.group(1) : "";
        if (namespace.equals("osgi.ee")) {
            return "Java" + version + ", and this is Java " + Runtime.version().feature();
        }
        String name = named.group(1);
        String present = offered(requirement)
                .filter(capability -> name.equals(capability.getAttributes().get(namespace)))
                .map(capability -> String.valueOf(ResourceUtils.getVersion(capability)))
                .distinct()
                .collect(Collectors.joining(" and "));
        String kind = switch (namespace) {
            case "osgi.wiring.package" -> "the package ";
            case "osgi.wiring.bundle", "osgi.wiring.host" -> "the bundle ";
            default -> namespace + " ";
        };
        return kind
                + name
                + version
                + (present.isEmpty() ? ", which no chosen bundle provides" : ", and the distribution has " + present);
    }
}
