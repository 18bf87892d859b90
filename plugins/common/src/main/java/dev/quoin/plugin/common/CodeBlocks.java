package dev.quoin.plugin.common;

import static dev.quoin.api.html.Html.tag;

import dev.quoin.api.editor.Editor;
import dev.quoin.api.html.Html;
import dev.quoin.api.html.Tag;
import dev.quoin.api.model.Prop;
import dev.quoin.api.plugin.PluginBuilder;
import dev.quoin.api.plugin.Resource;
import java.util.List;
import java.util.StringTokenizer;

/** What Code and CodeGroup share. */
public final class CodeBlocks {
    public static final Prop<String> THEME =
            Prop.ofString("theme", "github-dark").hidden();

    private static final Prop<List<String>> LANGUAGES =
            Prop.ofList("languages", Prop.ofString("language", ""), List.of()).label("Languages to offer");

    private CodeBlocks() {}

    /** Gives a plugin's verbatim elements colours and a language picker in the browser editor. */
    public static PluginBuilder addHighlighting(PluginBuilder plugin) {
        return plugin.declareOptions(LANGUAGES)
                .module(Resource.of(CodeBlocks.class, "code.js"))
                .stylesheet(Resource.of(CodeBlocks.class, "code.css"));
    }

    public static Tag draw(String language, Html content) {
        return tag("pre")
                .add(tag("code")
                        .attr("class", isOneWord(language) ? "language-" + language : null)
                        .add(content));
    }

    private static boolean isOneWord(String text) {
        return new StringTokenizer(text).countTokens() == 1 && text.equals(text.strip());
    }

    /** Any language is, unless the plugin's option "languages" lists some. */
    public static boolean isSupported(Editor editor, String pluginType, String language) {
        List<String> listed = editor.getOptions(pluginType).get(LANGUAGES);
        return listed.isEmpty() || listed.contains(language);
    }
}
