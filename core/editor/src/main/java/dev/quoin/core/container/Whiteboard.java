package dev.quoin.core.container;

import dev.quoin.api.QuoinException;
import dev.quoin.core.registry.PluginRegistry;
import dev.quoin.core.registry.Registration;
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

    Whiteboard(BundleContext context, Class<?> kind, PluginRegistry registry, Origins origins) {
        super(context, kind.getName(), null);
        this.kind = kind;
        this.registry = registry;
        this.origins = origins;
    }

    @Override
    public @Nullable Registration addingService(ServiceReference<Object> reference) {
        Bundle bundle = reference.getBundle();
        Object service = context.getService(reference);
        if (bundle == null || service == null) {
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
        // A service that goes while its bundle runs on was unregistered. Whether a bundle that stops is being
        // uninstalled, only its later event can tell.
        Bundle bundle = reference.getBundle();
        if (bundle != null && bundle.getState() == Bundle.ACTIVE && !isHostStopping()) {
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
