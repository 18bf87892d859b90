package dev.quoin.core.orphans;

import dev.quoin.api.model.Block;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.Node;
import dev.quoin.core.shared.content.ElementIds;
import dev.quoin.core.shared.content.OrphanData;
import dev.quoin.core.shared.content.PlainForm;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Brings back the chosen {@linkplain OrphanData orphans} of a block whose own text is as it was. */
public final class Restoration {
    private static final PlainForm FLAT = new PlainForm(inline -> false);

    /** What may stand where. */
    public interface Rules {
        boolean isVerbatim(Element line);

        /** Whether other plugins' elements may be its children. */
        boolean isHost(Element element);

        /** The type of a block that has this root. */
        Optional<String> blockType(String elementType);
    }

    private final Predicate<OrphanData> wanted;
    private final Rules rules;
    private final InlineReturn inlines;

    public Restoration(Predicate<OrphanData> wanted, Rules rules) {
        this.wanted = wanted;
        this.rules = rules;
        this.inlines = new InlineReturn(wanted);
    }

    /** The same instance if none returns. */
    public Block of(Block block) {
        if (!OrphanData.isAmong(block.value())) {
            return block;
        }
        Block restored = block;
        OrphanData whole =
                block.value().size() == 1 ? filling(block.root(), true).orElse(null) : null;
        String type = whole == null
                ? null
                : whole.blockType()
                        .or(() -> rules.blockType(whole.elementType()))
                        .orElse(null);
        if (whole != null && type != null) {
            restored = of(block.withType(type).withValue(original(whole, block.root())));
        }
        restored = restored.mapValue(this::inside);
        return restored == block ? block : ElementIds.unique(restored, new HashSet<>());
    }

    private Element inside(Element element) {
        if (element.holdsText()) {
            List<Node> content = rules.isVerbatim(element) ? element.children() : inlines.in(element.children());
            return content.equals(element.children()) ? element : element.withChildren(content);
        }
        return element.mapElements(child -> inside(filling(child, rules.isHost(element))
                .map(orphan -> original(orphan, child))
                .filter(value -> value.size() == 1)
                .map(value -> value.get(0))
                .orElse(child)));
    }

    /** The orphan whose own text is all of a line. One that has come from elsewhere needs a place where it may stand. */
    private Optional<OrphanData> filling(Element line, boolean takesStrangers) {
        if (!line.holdsText() || !OrphanData.isAmong(List.of(line))) {
            return Optional.empty();
        }
        Stream<OrphanData> marked = takesStrangers ? new FlatLine(line.children()).orphans().stream() : Stream.empty();
        return Stream.concat(OrphanData.carriedBy(line).stream(), marked)
                .filter(orphan -> !orphan.isInline() && wanted.test(orphan))
                .filter(orphan -> orphan.text().equals(OrphanData.flat(line.children()))
                        && !orphan.value().isEmpty())
                .findFirst();
    }

    /** The original elements, with the marks and links that their text has now. */
    private List<Element> original(OrphanData orphan, Element line) {
        var shown = new FlatLine(orphan.takeOff(line.children()));
        int[] offset = {0};
        return orphan.value().stream()
                .map(element -> reformat(element, shown, offset))
                .toList();
    }

    private Element reformat(Element element, FlatLine shown, int[] offset) {
        if (!element.holdsText() && element.storedText().isEmpty()) {
            return element.mapElements(child -> reformat(child, shown, offset));
        }
        String text = Inlines.plainText(FLAT.of(element));
        int start = offset[0];
        offset[0] += text.length() + 1;
        if (element.storedText().isPresent() || Inlines.isEmpty(element.children()) || rules.isVerbatim(element)) {
            return element;
        }
        return shown.slice(start, start + text.length())
                .filter(now -> OrphanData.flat(now).equals(text))
                .filter(now ->
                        !InlineReturn.ALL.in(now).equals(Inlines.normalize(InlineReturn.ALL.in(element.children()))))
                .map(element::withChildren)
                .orElse(element);
    }

    /**
     * Divides the lines in which a block's or an element's text has been joined to other text, so that it fills a line
     * and can return. A block may then have several roots. The same instance if there is no such line.
     */
    public Block setApart(Block block) {
        if (!OrphanData.isAmong(block.value())) {
            return block;
        }
        List<Element> roots = setApart(block.value(), true);
        return roots.equals(block.value()) ? block : block.withValue(roots);
    }

    private List<Element> setApart(List<Element> elements, boolean takesStrangers) {
        List<Element> result = new ArrayList<>();
        for (Element element : elements) {
            if (!element.holdsText()) {
                result.add(element.withChildren(setApart(element.elements(), rules.isHost(element))));
            } else if (rules.isHost(element)) {
                result.add(
                        joined(element).isEmpty()
                                ? element
                                : element.withChildren(
                                        divide(Block.paragraph("").root().withChildren(element.children()))));
            } else {
                result.addAll(takesStrangers ? divide(element) : List.of(element));
            }
        }
        return result;
    }

    private Optional<FlatLine.Window> joined(Element line) {
        var flat = new FlatLine(line.children());
        return flat.orphans().stream()
                .filter(orphan -> !orphan.isInline()
                        && wanted.test(orphan)
                        && !orphan.value().isEmpty())
                .flatMap(orphan -> flat.find(orphan).stream())
                .min(Comparator.comparingInt(FlatLine.Window::from));
    }

    /** The line breaks that kept the texts apart go. */
    private List<Element> divide(Element line) {
        FlatLine.Window window = joined(line).orElse(null);
        if (window == null) {
            return List.of(line);
        }
        String units = Inlines.units(line.children());
        List<Node> before =
                Inlines.slice(line.children(), 0, window.from() - (units.startsWith("\n", window.from() - 1) ? 1 : 0));
        List<Node> after = Inlines.slice(line.children(), window.to() + (units.startsWith("\n", window.to()) ? 1 : 0));
        List<Element> lines = new ArrayList<>();
        Function<List<Node>, Element> next = content ->
                lines.isEmpty() ? line.withChildren(content) : Element.of(line.type(), line.props(), content);
        if (!Inlines.isEmpty(before)) {
            lines.add(next.apply(before));
        }
        lines.add(next.apply(Inlines.slice(line.children(), window.from(), window.to())));
        if (!Inlines.isEmpty(after)) {
            lines.addAll(divide(next.apply(after)));
        }
        return lines;
    }

    /** The block without the chosen orphans whose own text has changed. */
    public Block withoutGivenUp(Block block) {
        return OrphanData.isAmong(block.value()) ? block.mapValue(this::withoutGivenUp) : block;
    }

    private Element withoutGivenUp(Element element) {
        if (!element.holdsText()) {
            return element.mapElements(this::withoutGivenUp);
        }
        var flat = new FlatLine(element.children());
        Element kept = OrphanData.mapAll(
                element,
                orphan -> Optional.of(orphan)
                        .filter(each -> !wanted.test(each)
                                || flat.find(each).isPresent()
                                || each.text().equals(OrphanData.flat(element.children()))));
        return kept.equals(element) ? element : kept.withChildren(Inlines.normalize(kept.children()));
    }
}
