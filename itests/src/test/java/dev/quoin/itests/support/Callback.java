package dev.quoin.itests.support;

import java.util.List;
import java.util.Locale;

/** Each kind of callback of a block type, mark, theme or extension, and what makes the host call it. */
public enum Callback {
    RENDER("render", Way.EXPORT, "html"),
    RENDER_EMAIL("renderEmail", Way.EXPORT, "email"),
    GROUP("group", Way.EXPORT, "html"),
    STARTS_GROUP("startsGroup", Way.EXPORT, "html"),
    WRITE_MARKDOWN("writeMarkdown", Way.EXPORT, "markdown"),
    WRITE_TEXT("writeText", Way.EXPORT, "text"),
    TO_PLAIN_TEXT("toPlainText", Way.EXPORT, "json"),
    MIGRATION("migration", Way.EXPORT, "json"),
    EXTENSION("extension", Way.EXPORT, "html"),
    MARK_RENDER("markRender", Way.EXPORT, "html"),
    MARK_MARKDOWN("markMarkdown", Way.EXPORT, "markdown"),
    THEME_RENDER("themeRender", Way.EXPORT, "html"),
    THEME_RENDER_MARK("themeRenderMark", Way.EXPORT, "html"),
    READ_HTML("readHtml", Way.HTML, ""),
    DESERIALIZE_HTML("deserializeHtml", Way.HTML, ""),
    MARK_READ_HTML("markReadHtml", Way.HTML, ""),
    READ_MARKDOWN("readMarkdown", Way.MARKDOWN, ""),
    COMMAND("command", Way.EDIT, "{'name':'TYPE.run'}"),
    KEY_HANDLER("keyHandler", Way.EDIT, "{'name':'pressKey','keys':['Enter']}"),
    PASTE_HANDLER("pasteHandler", Way.EDIT, "{'name':'paste','data':{'text/plain':'x'}}"),
    HOTKEY("hotkey", Way.EDIT, "{'name':'pressKey','keys':['Ctrl','J']}"),
    SHORTCUT(
            "shortcut",
            Way.EDIT,
            "{'name':'insertBlock','type':'Paragraph','focus':true},{'name':'typeText','text':'NAME '}"),
    INLINE_SHORTCUT("inlineShortcut", Way.EDIT, "{'name':'typeText','text':' NAME '}"),
    RETURN_BEHAVIOUR("returnBehaviour", Way.EDIT, "{'name':'pressKey','keys':['Enter']}"),
    BEFORE_CREATE("beforeCreate", Way.EDIT, "{'name':'insertBlock','type':'TYPE'}"),
    ON_CREATE("onCreate", Way.EDIT, "{'name':'insertBlock','type':'TYPE'}"),
    ON_DESTROY("onDestroy", Way.EDIT, "{'name':'toggleBlock','blockId':'own','type':'Paragraph'}"),
    NORMALIZER("normalizer", Way.EDIT, "{'name':'typeText','text':'x'}"),
    CONVERT_DATA("convertData", Way.EDIT, "{'name':'toggleBlock','blockId':'last','type':'TYPE'}"),
    FROM_FRAGMENT("fromFragment", Way.EDIT, "{'name':'toggleBlock','blockId':'last','type':'TYPE'}"),
    FROM_FILE("fromFile", Way.EDIT, "{'name':'paste','files':[{'name':'a','type':'x/NAME','base64':'YQ=='}]}"),
    DOMAIN(
            "domain",
            Way.EDIT,
            "{'name':'insertBlock','type':'Paragraph','focus':true},{'name':'paste','data':{'text/plain':'https://example.com/'}}");

    /** Writing {@link #document}, reading {@link #source}, or running {@link #commands}. */
    public enum Way {
        EXPORT,
        HTML,
        MARKDOWN,
        EDIT
    }

    /** The text of the document and of the source, of which no fault may lose any. */
    public static final List<String> WORDS = List.of("Porto", "Braga", "Evora");

    public final String key;
    public final Way way;
    private final String detail;

    Callback(String key, Way way, String detail) {
        this.key = key;
        this.way = way;
        this.detail = detail;
    }

    public String theme() {
        return fill("NAME");
    }

    public String format() {
        return way == Way.EXPORT ? detail : way.name().toLowerCase(Locale.ROOT);
    }

    /** JSON of a block of the faulty type, with the faulty mark, between two paragraphs. */
    public String document() {
        return fill("""
                {'first':{'type':'Paragraph','value':[{'type':'paragraph','children':[{'text':'Porto'}]}]},
                 'own':{'type':'TYPE','value':[{'type':'NAME','children':[{'text':'Braga','NAMEmark':true}]}]},
                 'last':{'type':'Paragraph','value':[{'type':'paragraph','children':[{'text':'Evora','NAMEmark':true}]}]}}""");
    }

    public String source() {
        return way == Way.HTML
                ? fill("<p>Porto</p><x-NAME>Braga</x-NAME><p>Evora</p>")
                : "Porto\n\nBraga\n\n[a]: b\n\nEvora";
    }

    /** A JSON list of commands. */
    public String commands() {
        return fill("[{'name':'focusBlock','blockId':'own','at':'end'}," + detail + "]");
    }

    private String fill(String template) {
        return template.replace("TYPE", "X" + key)
                .replace("NAME", "x" + key.toLowerCase(Locale.ROOT))
                .replace('\'', '"');
    }
}
