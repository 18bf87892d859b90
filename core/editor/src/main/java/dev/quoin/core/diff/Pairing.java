package dev.quoin.core.diff;

import dev.quoin.api.model.Block;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.Props;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Says which old element each wanted one is: the one with its id, or for a root the one in its place. */
final class Pairing {
    /** A container of another type is another element, since its children would not fit. */
    private record Name(String id, String containerType) {
        static Name of(Element element) {
            return new Name(element.id(), element.holdsText() ? "" : element.type());
        }
    }

    /** Holds the roots. */
    final Twig top = new Twig(Element.of("", "", Props.EMPTY, List.of()), false);

    /** Parents come before their children in both. */
    final List<Twig> old = new ArrayList<>();

    final List<Twig> wanted = new ArrayList<>();

    private final Map<Name, Deque<Twig>> unclaimed = new HashMap<>();

    Pairing(Block before, Block after) {
        grow(top, before.value());
        Set<String> wantedIds =
                after.entries().stream().map(entry -> entry.element().id()).collect(Collectors.toSet());
        for (int i = 0; i < Math.min(before.value().size(), after.value().size()); i++) {
            Name was = Name.of(before.value().get(i));
            Name now = Name.of(after.value().get(i));
            if (!wantedIds.contains(was.id())
                    && !unclaimed.containsKey(now)
                    && was.containerType().equals(now.containerType())) {
                unclaimed.put(now, new ArrayDeque<>(List.of(top.children.get(i))));
            }
        }
        pair(top, after.value());
    }

    private void grow(Twig parent, List<Element> elements) {
        for (Element element : elements) {
            var twig = new Twig(element, element.holdsText());
            parent.add(parent.children.size(), twig);
            old.add(twig);
            unclaimed
                    .computeIfAbsent(Name.of(element), name -> new ArrayDeque<>(1))
                    .add(twig);
            grow(twig, twig.isLine ? List.of() : element.elements());
        }
    }

    private void pair(Twig parent, List<Element> elements) {
        for (Element element : elements) {
            Twig twig = parent.isNew ? null : claim(element, parent);
            if (twig == null) {
                twig = new Twig(element, element.holdsText());
                twig.isNew = true;
            }
            twig.wanted = element;
            parent.wantedChildren.add(twig);
            wanted.add(twig);
            pair(twig, twig.isLine ? List.of() : element.elements());
        }
    }

    private @Nullable Twig claim(Element element, Twig newParent) {
        Deque<Twig> named = unclaimed.get(Name.of(element));
        Twig twig = named == null ? null : named.poll();
        Twig parent = twig == null ? null : twig.parent;
        // A container keeps one child to the end: with none it would be a text element.
        return parent != null && parent != newParent && ++parent.leaving >= parent.children.size() ? null : twig;
    }
}
