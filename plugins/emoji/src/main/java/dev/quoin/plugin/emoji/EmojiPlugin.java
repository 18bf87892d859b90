package dev.quoin.plugin.emoji;

import static dev.quoin.api.QuoinException.invalid;
import static dev.quoin.api.html.Html.tag;

import dev.quoin.api.model.Element;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.Node;
import dev.quoin.api.model.NodeType;
import dev.quoin.api.model.Prop;
import dev.quoin.api.model.Props;
import dev.quoin.api.model.Text;
import dev.quoin.api.plugin.Arguments;
import dev.quoin.api.plugin.ElementSpec;
import dev.quoin.api.plugin.Plugin;
import dev.quoin.api.plugin.PluginSpec;
import dev.quoin.api.plugin.Resource;
import java.util.List;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;

/** Turns {@code :rocket:} into its character as it is typed. That is plain text, but other programs write an element. */
@Component
public final class EmojiPlugin implements Plugin {
    private static final Prop<String> EMOJI =
            Prop.ofString("emoji", "").optional().hidden();
    private static final Props TRIGGER = Props.of("char", ":");
    private static final int MOST_MATCHES = 20;

    @Override
    public PluginSpec spec() {
        return PluginSpec.inline("Emoji")
                .display("Emoji", "Type : and a name")
                .icon("☺")
                .symbol("smile")
                .keywords("smiley")
                .module(Resource.of(getClass(), "emoji.js"))
                .root(ElementSpec.inline("emoji")
                        .prop(EMOJI)
                        .toPlainText(EmojiPlugin::character)
                        .render((emoji, content) -> character(emoji).isEmpty()
                                ? tag("span").add(content)
                                : tag("span").add(character(emoji)).add(content))
                        .writeMarkdown((emoji, content) ->
                                character(emoji).isEmpty() ? null : new org.commonmark.node.Text(character(emoji))))
                .inlineShortcut(
                        Pattern.compile("(?<![\\w:]):([\\w+-]{1,60}):"),
                        typed -> EmojiNames.find(typed.group(1))
                                .map(emoji -> List.<Node>of(Text.of(emoji)))
                                .orElse(null))
                .action(
                        "insertEmoji",
                        (editor, arguments) ->
                                editor.execute("insertText", arguments.values().with("text", emoji(arguments))))
                .command(
                        "searchEmoji",
                        (editor, arguments) -> EmojiNames.search(arguments.string("query"))
                                .limit(MOST_MATCHES)
                                .map(emoji -> Props.of("name", emoji.getKey(), "emoji", emoji.getValue()))
                                .toList())
                .command("getTrigger", (editor, arguments) -> TRIGGER)
                .command("getTriggers", (editor, arguments) -> List.of(TRIGGER))
                .command(
                        "getTriggerByChar",
                        (editor, arguments) -> arguments.string("char").equals(TRIGGER.get("char")) ? TRIGGER : null)
                .build();
    }

    /** The character, or its name. It is under {@code emoji}, since a command's own name is under {@code name}. */
    private static String emoji(Arguments arguments) {
        String given = arguments.string("emoji").replace(":", "");
        return given.matches("[\\w+-]*")
                ? EmojiNames.find(given).orElseThrow(() -> invalid("there is no emoji called \"" + given + "\""))
                : given;
    }

    /** What an element shows in place of text to edit, or the empty string if it has such text. */
    private static String character(Element emoji) {
        if (Inlines.isEmpty(emoji.children())) {
            return emoji.get(EMOJI);
        }
        return emoji.nodeType().filter(NodeType::isVoid).isPresent() ? Inlines.plainText(emoji.children()) : "";
    }
}
