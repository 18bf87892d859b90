package dev.quoin.core.shared.content;

import static java.util.Objects.requireNonNull;

import dev.quoin.api.QuoinException;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.Node;
import dev.quoin.api.model.Props;
import dev.quoin.api.model.Text;
import dev.quoin.core.shared.json.BlockData;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One orphan's original, inside a block that has been edited since a type went missing.
 *
 * <p>It is under the key {@code orphan}: of the paragraph element that stands for it (its <i>carrier</i>), or in a list
 * among the marks of its text. So it goes wherever that element or text goes.
 */
public record OrphanData(Props data) {
    public static final String KEY = "orphan";

    private static final PlainForm FLAT = new PlainForm(inline -> false);

    public static OrphanData ofInline(Element element) {
        String text = flat(List.of(element));
        return of("inline", text, List.of(Inlines.isAtom(element) ? element : element.withText(text)));
    }

    public static OrphanData ofElement(Element element, String text) {
        return of("element", text, List.of(element));
    }

    public static OrphanData ofBlock(Block block, String text) {
        return new OrphanData(
                of("block", text, block.value()).data.with("type", block.type()).with("id", block.id()));
    }

    private static OrphanData of(String kind, String text, List<Element> value) {
        return new OrphanData(Props.of("kind", kind, "text", text, "value", BlockData.of(value)));
    }

    /** The text of a line as it reads with no plugin at all, which is what an orphan's own text is compared with. */
    public static String flat(List<Node> content) {
        return Inlines.plainText(FLAT.inline(content));
    }

    public static Optional<OrphanData> carriedBy(Element element) {
        return read(element.extra().get(KEY));
    }

    /** The innermost first. */
    public static List<OrphanData> in(Props marks) {
        return marks.get(KEY) instanceof List<?> all
                ? all.stream().flatMap(each -> read(each).stream()).toList()
                : List.of();
    }

    private static Optional<OrphanData> read(@Nullable Object value) {
        return value instanceof Props data
                        && data.get("text") instanceof String
                        && data.get("value") instanceof List<?> elements
                        && !elements.isEmpty()
                        && elements.get(0) instanceof Props
                ? Optional.of(new OrphanData(data))
                : Optional.empty();
    }

    /** Whether there is an orphan's data anywhere in the nodes. */
    public static boolean isAmong(List<? extends Node> nodes) {
        for (int i = 0; i < nodes.size(); i++) {
            Node node = nodes.get(i);
            if (node instanceof Element element
                    ? element.extra().has(KEY) || isAmong(element.children())
                    : Inlines.marks(node).has(KEY)) {
                return true;
            }
        }
        return false;
    }

    public static List<OrphanData> allIn(List<? extends Node> nodes) {
        List<OrphanData> all = new ArrayList<>();
        for (Node node : nodes) {
            if (node instanceof Element element) {
                carriedBy(element).ifPresent(all::add);
                all.addAll(allIn(element.children()));
            } else {
                all.addAll(in(Inlines.marks(node)));
            }
        }
        return all;
    }

    public String text() {
        return (String) requireNonNull(data.get("text"));
    }

    public boolean isInline() {
        return "inline".equals(data.get("kind"));
    }

    public Optional<String> blockType() {
        return data.get("type") instanceof String type ? Optional.of(type) : Optional.empty();
    }

    /** The id that a block had, which it takes again if its text has left it. */
    public Optional<String> blockId() {
        return data.get("id") instanceof String id ? Optional.of(id) : Optional.empty();
    }

    /** This orphan as part of a copy, whose elements have other ids. */
    public OrphanData copy(UnaryOperator<Element> rename) {
        List<Element> value = value();
        return value.isEmpty()
                ? this
                : new OrphanData(data.without("id")
                        .with("value", BlockData.of(value.stream().map(rename).toList())));
    }

    public String elementType() {
        return first("type");
    }

    public String elementId() {
        return first("id");
    }

    private String first(String key) {
        return String.valueOf(((Props) ((List<?>) requireNonNull(data.get("value"))).get(0)).get(key));
    }

    /** The original elements; none if the data is damaged. */
    public List<Element> value() {
        try {
            List<Node> nodes = BlockData.nodes(data.get("value"));
            return nodes.stream().allMatch(Element.class::isInstance)
                    ? nodes.stream().map(Element.class::cast).toList()
                    : List.of();
        } catch (QuoinException damaged) {
            return List.of();
        }
    }

    public Element putOn(Element carrier) {
        return carrier.withExtra(carrier.extra().with(KEY, data));
    }

    public List<Node> putOn(List<Node> content) {
        return Inlines.mapMarks(
                content,
                marks -> with(
                        marks,
                        Stream.concat(in(marks).stream(), Stream.of(this)).toList()));
    }

    public List<Node> takeOff(List<Node> content) {
        return Inlines.mapMarks(
                content,
                marks -> with(
                        marks,
                        in(marks).stream().filter(other -> !equals(other)).toList()));
    }

    private static Props with(Props marks, List<OrphanData> all) {
        return all.isEmpty()
                ? marks.without(KEY)
                : marks.with(KEY, all.stream().map(OrphanData::data).toList());
    }

    /** The element with each orphan in it changed, or dropped if the change gives none. */
    public static Element mapAll(Element element, Function<OrphanData, Optional<OrphanData>> change) {
        if (!isAmong(List.of(element))) {
            return element;
        }
        Element changed = element.withChildren(element.children().stream()
                .<Node>map(
                        child -> child instanceof Element inner ? mapAll(inner, change) : mapAll((Text) child, change))
                .toList());
        return carriedBy(element)
                .map(old -> change.apply(old).map(now -> now.putOn(changed)).orElseGet(() -> withoutCarrier(changed)))
                .orElse(changed);
    }

    private static Text mapAll(Text text, Function<OrphanData, Optional<OrphanData>> change) {
        List<OrphanData> all = in(text.marks());
        return all.isEmpty()
                ? text
                : new Text(
                        text.text(),
                        with(
                                text.marks(),
                                all.stream()
                                        .flatMap(each -> change.apply(each).stream())
                                        .toList()));
    }

    public static Element withoutCarrier(Element element) {
        return element.withExtra(element.extra().without(KEY));
    }

    /** A carrier whose orphan has moved onto its text, which may then go elsewhere. Any other element as it is. */
    public static Element displace(Element line) {
        OrphanData orphan = carriedBy(line)
                .filter(carried -> carried.text().equals(flat(line.children())))
                .orElse(null);
        if (orphan == null || Inlines.isEmpty(line.children())) {
            return line;
        }
        // On the first run alone, since the original can be large and each run's marks are stored in full.
        int end = Inlines.length(Inlines.leaves(line.children()).get(0));
        return withoutCarrier(line)
                .withChildren(
                        Inlines.splice(line.children(), 0, end, orphan.putOn(Inlines.slice(line.children(), 0, end))));
    }

    public static Block displaceAll(Block block) {
        return block.mapValue(OrphanData::displaceWithin);
    }

    private static Element displaceWithin(Element element) {
        return element.holdsText() ? displace(element) : element.mapElements(OrphanData::displaceWithin);
    }

    /** The wanted content, which is as long as the present, with the orphans that it has left out. */
    public static List<Node> keepMarks(List<Node> present, List<Node> wanted) {
        return !isAmong(present)
                ? wanted
                : Run.zip(List.of(present, wanted), runs -> {
                    Object orphans = runs.get(0).marks().get(KEY);
                    Run run = runs.get(1);
                    return orphans == null || run.marks().has(KEY)
                            ? run
                            : run.withMarks(run.marks().with(KEY, orphans));
                });
    }

    public static Element keepCarrier(Element present, Element wanted) {
        return wanted.extra().has(KEY)
                ? wanted
                : carriedBy(present).map(orphan -> orphan.putOn(wanted)).orElse(wanted);
    }
}
