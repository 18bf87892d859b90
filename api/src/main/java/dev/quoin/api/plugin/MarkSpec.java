package dev.quoin.api.plugin;

import static dev.quoin.api.QuoinException.invalid;
import static java.util.Objects.requireNonNull;

import dev.quoin.api.editor.Keys;
import dev.quoin.api.html.Html;
import dev.quoin.api.html.HtmlElement;
import dev.quoin.api.html.Tag;
import dev.quoin.api.model.Props;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * All that a {@link Mark} declares: {@code MarkSpec.of("bold", "strong").hotkey("Ctrl+B").wrapShortcut("**", "**")}.
 * It is immutable, and each method returns a changed copy. A value is true, a string, a number or {@link Props}.
 */
public final class MarkSpec {
    /**
     * Typed text that sets the mark.
     *
     * @param start the opening text
     * @param end the closing text; empty when {@code start} alone toggles the mark for what is typed next
     * @param value the mark's value
     */
    public record Trigger(String start, String end, Object value) {}

    /**
     * A value that a toolbar offers.
     *
     * @param label its name there
     * @param value the mark's value
     */
    public record Choice(String label, Object value) {}

    private final String key;
    private final BiFunction<Object, Html, Html> renderer;
    private String title;
    private String symbol = "";
    private List<Choice> choices = List.of();
    private boolean verbatim;
    private Map<Keys, Object> hotkeys = Map.of();
    private List<Trigger> triggers = List.of();
    private List<HtmlRule<Function<HtmlElement, @Nullable Object>>> htmlRules = List.of();
    private @Nullable Supplier<? extends org.commonmark.node.Node> markdownNode;

    private MarkSpec(String key, BiFunction<Object, Html, Html> renderer) {
        if (!key.matches("[a-z][A-Za-z0-9]*") || key.equals("text") || key.equals("children")) {
            throw invalid("the mark key \"" + key + "\" must be in camel case, and neither \"text\" nor \"children\"");
        }
        this.key = key;
        this.renderer = renderer;
        this.title = Character.toUpperCase(key.charAt(0)) + key.substring(1);
    }

    /** A mark that is written as one tag, and read from it. */
    public static MarkSpec of(String key, String tagName) {
        Tag tag = Html.tag(tagName);
        return of(key, (value, content) -> tag.add(content)).readHtml(tagName);
    }

    /** A mark that is drawn from its value and the content that it wraps. */
    public static MarkSpec of(String key, BiFunction<Object, Html, Html> render) {
        return new MarkSpec(key, render);
    }

    /** The name in toolbars. */
    public MarkSpec title(String text) {
        return change(copy -> copy.title = text);
    }

    /** The name of an icon, which a page draws with the CSS class {@code q-icon-NAME}. */
    public MarkSpec symbol(String name) {
        return change(copy -> copy.symbol = Symbols.checked(name));
    }

    /** Adds a value for toolbars to offer. */
    public MarkSpec choice(String label, Object value) {
        // As plain data, so that what is no JSON value fails here and not in whoever lists it.
        var choice = new Choice(label, requireNonNull(Props.of(key, value).get(key)));
        return change(copy -> copy.choices = Lists.plus(choices, choice));
    }

    /** No shortcut fires in text with this mark, as in code. */
    public MarkSpec verbatim() {
        return change(copy -> copy.verbatim = true);
    }

    public MarkSpec hotkey(String keys) {
        return hotkey(keys, true);
    }

    /** Keys that toggle the mark with a value. */
    public MarkSpec hotkey(String keys, Object value) {
        return change(copy -> copy.hotkeys = Lists.plus(hotkeys, Keys.of(keys), value));
    }

    /** Text that is removed as soon as it is typed, and toggles the mark for what follows. */
    public MarkSpec shortcut(String typed, Object value) {
        return wrapShortcut(typed, "", value);
    }

    public MarkSpec wrapShortcut(String start, String end) {
        return wrapShortcut(start, end, true);
    }

    /** Text around a stretch that is removed when {@code end} is typed, and marks the stretch. */
    public MarkSpec wrapShortcut(String start, String end, Object value) {
        if (start.isEmpty()) {
            throw invalid("a shortcut of the mark " + key + " is empty");
        }
        return change(copy -> copy.triggers = Lists.plus(triggers, new Trigger(start, end, value)));
    }

    /** Reads every tag of this name as the mark. */
    public MarkSpec readHtml(String tag) {
        return readHtml(tag, element -> true);
    }

    /**
     * Reads a tag ({@code *} for all) as the mark's value: false switches it off, and null asks the next reader. The
     * reader added last is asked first.
     */
    public MarkSpec readHtml(String tag, Function<HtmlElement, @Nullable Object> reader) {
        return change(copy -> copy.htmlRules = Lists.concat(List.of(new HtmlRule<>(tag, reader)), htmlRules));
    }

    /** The Markdown node that is this mark, in both directions. Without one the mark goes out as HTML. */
    public MarkSpec markdown(Supplier<? extends org.commonmark.node.Node> newNode) {
        return change(copy -> copy.markdownNode = newNode);
    }

    public String key() {
        return key;
    }

    public String title() {
        return title;
    }

    /** Empty if it has none. */
    public String symbol() {
        return symbol;
    }

    public List<Choice> choices() {
        return choices;
    }

    public BiFunction<Object, Html, Html> renderer() {
        return renderer;
    }

    public boolean isVerbatim() {
        return verbatim;
    }

    public Map<Keys, Object> hotkeys() {
        return hotkeys;
    }

    public List<Trigger> triggers() {
        return triggers;
    }

    public List<HtmlRule<Function<HtmlElement, @Nullable Object>>> htmlRules() {
        return htmlRules;
    }

    public Optional<Supplier<? extends org.commonmark.node.Node>> markdownNode() {
        return Optional.ofNullable(markdownNode);
    }

    private MarkSpec change(Consumer<MarkSpec> change) {
        var copy = new MarkSpec(key, renderer);
        copy.title = title;
        copy.symbol = symbol;
        copy.choices = choices;
        copy.verbatim = verbatim;
        copy.hotkeys = hotkeys;
        copy.triggers = triggers;
        copy.htmlRules = htmlRules;
        copy.markdownNode = markdownNode;
        change.accept(copy);
        return copy;
    }
}
