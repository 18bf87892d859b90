package dev.quoin.core.spi.registry;

import dev.quoin.api.Subscription;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.osgi.annotation.versioning.ProviderType;

/** The registry's record of which bundle provides what, for the installer. A provider is a symbolic name. */
@ProviderType
public interface Providers {
    /** All that a provider has registered, also while it is stopped. */
    Set<Provision> provisions(String provider);

    /** Those of its provisions that no other provider has, and so would go missing with it. */
    Set<Provision> soleProvisions(String provider);

    /** Says what a provider that has not started yet will provide, so that its types are suspended and not missing. */
    void expect(String provider, Set<Provision> provisions);

    /** As {@link #expect}, and drops whatever else it was expected to provide and has not registered. */
    void expectOnly(String provider, Set<Provision> provisions);

    /** Whether a provider has this registered right now, be it first in line or not. */
    boolean serves(String provider, Provision provision);

    /** What a running provider lacks, such as "the service com.example.Rates". */
    Optional<String> awaitedBy(String provider);

    /** Says what an uninstalled provider used to provide. */
    void retire(Set<Provision> provisions);

    /** Until this is closed, edits wait for the provider's types. Then it provides just what it has registered. */
    Subscription update(String provider);

    /** Until this is closed, edits wait for these providers' types. What each provides stays as it is. */
    Subscription pause(Set<String> providers);

    /** Until this is closed, what these providers register is in no snapshot, so that no content is given to it. */
    Subscription withhold(Set<String> providers);

    /** Treats the provider as uninstalled. */
    void forget(String provider);

    /** Unregisters the drop types of these names, whoever provides them. */
    void withdrawDropTypes(Predicate<String> names);

    /** Waits while a drop type is being updated. Returns why it does not serve, if it is installed all the same. */
    Optional<String> awaitDropType(String type);

    /**
     * Makes a listener safe to call from the host's threads. A bundle's is run on a thread of its own, and is dropped
     * if it hangs or falls far behind. Any other comes back as it is.
     *
     * @param code what the caller handed in, by which its bundle is known
     */
    <T> Consumer<T> isolate(Object code, Consumer<T> listener);

    /** How often plugins' code has failed since the host started. */
    long faultCount();

    /** The last of those failures in words, or "" if there has been none. */
    String latestFault();

    boolean latestFaultIsHang();

    /** How many threads are in plugins' code that has not returned in time. */
    int hangingCalls();

    /** Its faults, and the providers that it waits behind. */
    List<String> problems(String provider);

    /** Why one of its services could not be registered, since it last started. */
    Optional<String> rejection(String provider);
}
