package dev.quoin.core.container;

import dev.quoin.core.registry.Supervisor;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceEvent;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.hooks.service.EventListenerHook;
import org.osgi.framework.hooks.service.ListenerHook.ListenerInfo;

/**
 * Notes the services that went while a bundle was using them, since one that tracks them by hand declares nothing. As a
 * hook it hears of that before the bundle does, and so before the bundle takes its own services away.
 */
final class LostServices implements EventListenerHook {
    private record Loss(String user, List<String> interfaces) {}

    private final Set<Loss> losses = ConcurrentHashMap.newKeySet();

    @Override
    public void event(ServiceEvent event, Map<BundleContext, Collection<ListenerInfo>> listeners) {
        ServiceReference<?> service = event.getServiceReference();
        List<String> interfaces = List.of((String[]) service.getProperty(Constants.OBJECTCLASS));
        if (event.getType() == ServiceEvent.REGISTERED) {
            losses.removeIf(loss -> !Collections.disjoint(loss.interfaces(), interfaces));
        } else if (event.getType() == ServiceEvent.UNREGISTERING) {
            Bundle[] users = service.getUsingBundles();
            Stream.ofNullable(users)
                    .flatMap(Arrays::stream)
                    .filter(user -> user.getState() == Bundle.ACTIVE && !user.equals(service.getBundle()))
                    .map(Origins::name)
                    .filter(user -> !Supervisor.isHost(user))
                    .forEach(user -> losses.add(new Loss(user, interfaces)));
        }
    }

    /** The interfaces of each service that a bundle has lost, and that has not returned. */
    Stream<List<String>> of(String user) {
        return losses.stream().filter(loss -> loss.user().equals(user)).map(Loss::interfaces);
    }

    void forget(String user) {
        losses.removeIf(loss -> loss.user().equals(user));
    }
}
