package com.example.keystroke;

import static dev.quoin.api.html.Html.tag;

import dev.quoin.api.model.Prop;
import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.ElementSpec;
import dev.quoin.api.plugin.Plugin;
import dev.quoin.api.plugin.PluginSpec;
import java.util.List;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;

/** Keys to press. Typing {@code [[Ctrl+S]]} makes one. */
@Component
public final class KeystrokePlugin implements Plugin {
    private static final Prop<String> KEYS = Prop.ofString("keys", "").label("Keys");

    private static final ElementSpec KEYSTROKE = ElementSpec.inlineVoid("keystroke")
            .prop(KEYS)
            .toPlainText(keystroke -> keystroke.get(KEYS))
            .render((keystroke, content) -> tag("kbd").add(keystroke.get(KEYS)))
            .readHtml("kbd", kbd -> Props.of(KEYS, kbd.text()));

    @Override
    public PluginSpec spec() {
        return PluginSpec.inline("Keystroke")
                .display("Keystroke", "Show keys to press")
                .root(KEYSTROKE)
                .inlineShortcut(
                        Pattern.compile("\\[\\[([^\\]]+)]]"),
                        typed -> List.of(KEYSTROKE.create().with(KEYS, typed.group(1))))
                .build();
    }
}
