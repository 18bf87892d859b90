package dev.quoin.plugin.emoji;

import static dev.quoin.api.QuoinException.invalid;
import static dev.quoin.api.html.Html.tag;

import dev.quoin.api.model.Node;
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

/** Turns {@code :rocket:} into its character as it is typed. The document holds plain text, and no element. */
@Component
public final class EmojiPlugin implements Plugin {
    private static final Props TRIGGER = Props.of("char", ":");
    private static final int MOST_MATCHES = 20;

    @Override
    public PluginSpec spec() {
        return PluginSpec.inline("Emoji")
                .display("Emoji", "Type : and a name")
                .icon("☺")
                .keywords("smiley")
                .module(Resource.of(getClass(), "emoji.js"))
                .root(ElementSpec.inline("emoji")
                        .render((emoji, content) -> tag("span").add(content)))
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
}
