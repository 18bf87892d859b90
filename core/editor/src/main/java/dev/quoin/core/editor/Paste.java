package dev.quoin.core.editor;

import dev.quoin.api.editor.InputEvent;
import dev.quoin.api.files.DataInsert;
import dev.quoin.api.format.Format;
import dev.quoin.api.format.Formats;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.NodeType;
import dev.quoin.api.model.Point;
import dev.quoin.api.model.Text;
import dev.quoin.api.plugin.PluginSpec;
import dev.quoin.api.registry.Registered;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Decides what pasted or dropped data becomes. */
final class Paste {
    private static final Pattern LONE_ADDRESS = Pattern.compile("(?i)https?://\\S+");
    private static final Pattern MARKDOWN = Pattern.compile(
            "(?m)^(#{1,6} +\\S| {0,8}([-*+]|\\d{1,9}[.)]) +\\S.*+\\R+ {0,8}([-*+]|\\d{1,9}[.)]) +\\S|[-*] \\[[ xX]] |```|> \\S|\\|? ?:?-{3,}+:? ?\\|)"
                    + "|\\[[^\\[\\]\\n]{1,300}+]\\([^()\\s]{1,2000}+\\)|\\*\\*[^*\\s][^*\\n]{0,300}+\\*\\*|`[^`\\n]{1,300}+`");

    private final Transaction transaction;
    private final Selections selections;
    private final Insertion insertion;
    private final Formats formats;

    Paste(Transaction transaction) {
        this.transaction = transaction;
        this.selections = new Selections(transaction);
        this.insertion = new Insertion(transaction);
        this.formats = transaction.service.formats;
    }

    void paste(DataInsert data) {
        if (!Handlers.offer(transaction, () -> new InputEvent.Paste(data))) {
            insert(data);
        }
    }

    void drop(DataInsert data, Point at) {
        transaction.line(at);
        transaction.select(at);
        if (!Handlers.offer(transaction, () -> new InputEvent.Drop(data))) {
            insert(data);
        }
    }

    private void insert(DataInsert data) {
        Optional<String> text = data.get(DataInsert.TEXT).or(() -> data.get("text/uri-list"));
        Optional<String> own = data.get(DataInsert.QUOIN);
        boolean inCode = transaction.cursor().blocks().isEmpty()
                && transaction.types.isVerbatim(
                        transaction.line(transaction.selection().focus()));
        if (inCode && text.isPresent()) {
            new Keyboard(transaction).insert(text.get());
        } else if (own.isPresent()) {
            insertion.insert(formats.read(own.get(), Format.JSON).blocks());
        } else if (!data.files().isEmpty()) {
            insertion.insert(new FileBlocks(transaction).from(data.files()));
        } else if (text.isEmpty() || !address(text.get().strip())) {
            data.get(DataInsert.HTML)
                    .map(html -> formats.read(html, Format.HTML))
                    .filter(document -> !document.isEmpty())
                    .or(() -> byDataType(data))
                    .or(() -> data.get(Format.MARKDOWN.mediaType())
                            .map(markdown -> formats.read(markdown, Format.MARKDOWN)))
                    .or(() -> text.map(this::readText))
                    .ifPresent(document -> insertion.insert(document.blocks()));
        }
    }

    private Document readText(String text) {
        // A file's last line break ends its last line; a pasted one is a key like any other.
        return MARKDOWN.matcher(text).find()
                ? formats.read(text, Format.MARKDOWN)
                : formats.read(text + "\n", Format.TEXT);
    }

    private Optional<Document> byDataType(DataInsert data) {
        for (Registered<PluginSpec> plugin : transaction.snapshot().plugins()) {
            for (String mediaType : plugin.spec().accepts().dataTypes()) {
                Optional<String> content = mediaType.equals(DataInsert.HTML) ? Optional.empty() : data.get(mediaType);
                if (content.isPresent()) {
                    return Optional.of(Document.of(blockFrom(plugin, content.get())));
                }
            }
        }
        return Optional.empty();
    }

    /** In the middle of a sentence, or over selected text, an address becomes an inline type if any takes it. */
    private boolean address(String text) {
        URI address;
        try {
            address = LONE_ADDRESS.matcher(text).matches() ? new URI(text) : null;
        } catch (URISyntaxException e) {
            return false;
        }
        List<Registered<PluginSpec>> takers = address == null
                ? List.of()
                : transaction.snapshot().plugins().stream()
                        .filter(plugin -> plugin.attempt(
                                        "domains", () -> plugin.spec().accepts().matches(address))
                                .orElse(false))
                        .toList();
        if (takers.isEmpty()) {
            return false;
        }
        boolean overText = transaction.cursor().blocks().isEmpty()
                && !transaction.selection().isCollapsed();
        boolean inline = overText || isMidSentence();
        Registered<PluginSpec> plugin = takers.stream()
                .filter(taker -> taker.spec().isInline() == inline)
                .findFirst()
                .orElse(takers.get(0));
        if (overText && plugin.spec().root().nodeType() == NodeType.INLINE) {
            ElementEdits.wrap(
                    transaction,
                    transaction.selection(),
                    new Conversion(transaction).fromFragment(plugin, List.of(Text.of(text))));
        } else {
            insertion.insert(List.of(blockFrom(plugin, text)));
        }
        return true;
    }

    private boolean isMidSentence() {
        Point caret = transaction.selection().focus();
        String units = Inlines.units(transaction.line(caret).children());
        return selections.isCaret()
                && (caret.path().length() > 1 || caret.offset() < units.length() || units.endsWith(" "));
    }

    private Block blockFrom(Registered<PluginSpec> plugin, String content) {
        return Insertion.blockOf(
                plugin.spec(), new Conversion(transaction).fromFragment(plugin, List.of(Text.of(content))));
    }
}
