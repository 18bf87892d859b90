package com.example.abbreviation;

import static dev.quoin.api.html.Html.tag;

import dev.quoin.api.model.Prop;
import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.ElementSpec;
import dev.quoin.api.plugin.Plugin;
import dev.quoin.api.plugin.PluginSpec;
import java.util.List;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;

/** A short form that tells its meaning. Typing {@code {JVM=Java virtual machine}} makes one. */
@Component
public final class AbbreviationPlugin implements Plugin {
    private static final Prop<String> MEANING = Prop.ofString("meaning", "").label("Stands for");

    private static final ElementSpec ABBREVIATION = ElementSpec.inline("abbreviation")
            .prop(MEANING)
            .render((element, content) ->
                    tag("abbr").attr("title", element.get(MEANING)).add(content))
            .readHtml("abbr", abbr -> Props.of(MEANING, abbr.attr("title")));

    @Override
    public PluginSpec spec() {
        return PluginSpec.inline("Abbreviation")
                .display("Abbreviation", "A short form with its meaning")
                .root(ABBREVIATION)
                .inlineShortcut(
                        Pattern.compile("\\{([^{}=]+)=([^{}]+)}"),
                        typed -> List.of(
                                ABBREVIATION.create().withText(typed.group(1)).with(MEANING, typed.group(2))))
                .build();
    }
}
