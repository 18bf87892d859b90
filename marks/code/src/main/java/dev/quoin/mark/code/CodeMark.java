package dev.quoin.mark.code;

import dev.quoin.api.plugin.Mark;
import dev.quoin.api.plugin.MarkSpec;
import org.commonmark.node.Code;
import org.osgi.service.component.annotations.Component;

/** Code within a line. */
@Component
public final class CodeMark implements Mark {
    @Override
    public MarkSpec spec() {
        return MarkSpec.of("code", "code")
                .readHtml("kbd")
                .readHtml("samp")
                .readHtml("tt")
                .verbatim()
                .markdown(Code::new)
                .symbol("code")
                .hotkey("Ctrl+E")
                .wrapShortcut("`", "`");
    }
}
