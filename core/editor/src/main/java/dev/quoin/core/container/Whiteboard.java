package dev.quoin.core.container;

import dev.quoin.api.QuoinException;
import dev.quoin.core.registry.PluginRegistry;
import dev.quoin.core.registry.Registration;
import dev.quoin.core.shared.CallersLoader;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.util.tracker.ServiceTracker;

/** Registers each published service of one kind. */
final class Whiteboard extends ServiceTracker<Object, Registration> {
    private final Class<?> kind;
    private final PluginRegistry registry;
    private final Origins origins;
    private final Components components;

    Whiteboard(BundleContext context, Class<?> kind, PluginRegistry registry, Origins origins, Components components) {
        super(context, kind.getName(), null);
        this.kind = kind;
        this.registry = registry;
        this.origins = origins;
        this.components = components;
    }

    @Override
    public @Nullable Registration addingService(ServiceReference<Object> reference) {
        Bundle bundle = reference.getBundle();
        if (bundle == null) {
            return null;
        }
        try (var unused = CallersLoader.enter(bundle)) {
            return register(bundle, reference);
        }
    }

    private @Nullable Registration register(Bundle bundle, ServiceReference<Object> reference) {
        Object service = context.getService(reference);
        if (service == null) {
            return null;
        }
        int ranking = reference.getProperty(Constants.SERVICE_RANKING) instanceof Integer given ? given : 0;
        try {
            return registry.add(origins.of(bundle, ranking), kind, service);
        } catch (QuoinException listedWithItsBundle) {
            context.ungetService(reference);
            return null;
        }
    }

    @Override
    public void removedService(ServiceReference<Object> reference, Registration registration) {
        // A service that goes while its bundle runs on was unregistered, unless its component has only lost
        // something that it needs. Whether a bundle that stops is being uninstalled, only its later event can tell.
        Bundle bundle = reference.getBundle();
        if (bundle != null
                && bundle.getState() == Bundle.ACTIVE
                && !isHostStopping()
                && !components.willReturn(bundle, reference)) {
            registry.withdraw(registration);
        } else {
            registry.suspend(registration);
        }
        context.ungetService(reference);
    }

    private boolean isHostStopping() {
        return context.getBundle(Constants.SYSTEM_BUNDLE_ID).getState() == Bundle.STOPPING
                || context.getBundle().getState() == Bundle.STOPPING;
    }
}
