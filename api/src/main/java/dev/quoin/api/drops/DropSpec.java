package dev.quoin.api.drops;

import static dev.quoin.api.QuoinException.invalid;

import dev.quoin.api.html.Html;
import dev.quoin.api.plugin.Accepts;
import dev.quoin.api.plugin.Resource;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * All that a drop type is:
 * {@code DropSpec.of("quote").accepts(NOTHING.dataTypes("text/plain")).render(view -> tag("q").add(view.content()))}.
 * Immutable: each method with arguments returns a changed copy.
 */
public final class DropSpec {
    private final String type;
    private String name;
    private String description = "";
    private Accepts accepts = Accepts.NOTHING;
    private boolean requiresData;
    private boolean requiresFile;
    private boolean richText;
    private Function<DropInput, DropChanges> create =
            input -> input.markdown().isEmpty() ? DropChanges.NONE : DropChanges.NONE.markdown(input.markdown());
    private @Nullable BiFunction<Drop, DropInput, DropChanges> insertData;
    private Function<DropView, Html> render = DropView::content;
    private @Nullable Function<DropView, String> toPlainText;
    private @Nullable Resource stylesheet;

    private DropSpec(String type) {
        this.type = type;
        this.name = type;
    }

    public static DropSpec of(String type) {
        if (!type.matches("[A-Za-z][\\w.:-]{0,99}")) {
            throw invalid("\"" + type + "\" cannot name a drop type: use letters, digits and dashes");
        }
        return new DropSpec(type);
    }

    /** What menus call it, and say of it. */
    public DropSpec display(String newName, String newDescription) {
        return with(copy -> {
            copy.name = newName;
            copy.description = newDescription;
        });
    }

    /** The data, files and addresses that it is chosen for. */
    public DropSpec accepts(Accepts what) {
        return with(copy -> copy.accepts = what);
    }

    /** Whether {@link Drops#createOfType} needs data that it accepts. */
    public DropSpec requiresData(boolean required) {
        return with(copy -> copy.requiresData = required);
    }

    /** Whether a new drop needs a file. */
    public DropSpec requiresFile(boolean required) {
        return with(copy -> copy.requiresFile = required);
    }

    /** Whether each drop has a {@linkplain Drop#document() document}, which opens in the editor. */
    public DropSpec richText(boolean rich) {
        return with(copy -> copy.richText = rich);
    }

    /** Gives a new drop its fields. By default it gets the input's Markdown. */
    public DropSpec create(Function<DropInput, DropChanges> code) {
        return with(copy -> copy.create = code);
    }

    /**
     * Says what data that is inserted into a drop does to it. Without this, it does nothing. Markdown that it puts after
     * the drop's own and a blank line is appended to the drop's document, whose other blocks are not touched.
     */
    public DropSpec insertData(BiFunction<Drop, DropInput, DropChanges> code) {
        return with(copy -> copy.insertData = code);
    }

    /** Draws the inside of a card. By default that is its Markdown. */
    public DropSpec render(Function<DropView, Html> code) {
        return with(copy -> copy.render = code);
    }

    /** Gives {@link Drop#plainText()}. By default that is its text, its own string fields and its files' names. */
    public DropSpec toPlainText(Function<DropView, String> code) {
        return with(copy -> copy.toPlainText = code);
    }

    /** CSS for its cards, each of which has its type in the attribute {@code data-drop-type}. */
    public DropSpec stylesheet(Resource css) {
        return with(copy -> copy.stylesheet = css);
    }

    public String type() {
        return type;
    }

    public String name() {
        return name;
    }

    public String description() {
        return description;
    }

    public Accepts accepts() {
        return accepts;
    }

    public boolean requiresData() {
        return requiresData;
    }

    public boolean requiresFile() {
        return requiresFile;
    }

    public boolean richText() {
        return richText;
    }

    public Function<DropInput, DropChanges> create() {
        return create;
    }

    public Optional<BiFunction<Drop, DropInput, DropChanges>> insertData() {
        return Optional.ofNullable(insertData);
    }

    public Function<DropView, Html> render() {
        return render;
    }

    public Optional<Function<DropView, String>> toPlainText() {
        return Optional.ofNullable(toPlainText);
    }

    public Optional<Resource> stylesheet() {
        return Optional.ofNullable(stylesheet);
    }

    private DropSpec with(Consumer<DropSpec> change) {
        var copy = new DropSpec(type);
        copy.name = name;
        copy.description = description;
        copy.accepts = accepts;
        copy.requiresData = requiresData;
        copy.requiresFile = requiresFile;
        copy.richText = richText;
        copy.create = create;
        copy.insertData = insertData;
        copy.render = render;
        copy.toPlainText = toPlainText;
        copy.stylesheet = stylesheet;
        change.accept(copy);
        return copy;
    }
}
