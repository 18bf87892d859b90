package dev.quoin.core.registry;

import dev.quoin.core.spi.registry.Provision;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** Which provider has which provisions, whether or not it runs. The registry's lock guards it. */
final class Ledger {
    final Map<String, Set<Provision>> byProvider = new LinkedHashMap<>();
    final Set<Provision> retired = new HashSet<>();
    final Set<String> updating = new HashSet<>();
    final Set<String> withheld = new HashSet<>();

    Set<Provision> of(String provider) {
        return new LinkedHashSet<>(byProvider.getOrDefault(provider, Set.of()));
    }

    void add(String provider, Set<Provision> provisions) {
        if (!provisions.isEmpty()) {
            byProvider.computeIfAbsent(provider, name -> new LinkedHashSet<>()).addAll(provisions);
        }
    }

    void remove(String provider) {
        retired.addAll(of(provider));
        byProvider.remove(provider);
    }

    /** Each provision with a provider of it, one that is being updated if there is one. */
    Map<Provision, String> providers() {
        Map<Provision, String> providers = new HashMap<>();
        byProvider.forEach((provider, provisions) -> provisions.forEach(provision ->
                providers.merge(provision, provider, (first, second) -> updating.contains(second) ? second : first)));
        return providers;
    }
}
