package com.example.glossary;

import static dev.quoin.api.html.Html.tag;

import dev.quoin.api.editor.Editor;
import dev.quoin.api.editor.ElementQuery;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.Arguments;
import dev.quoin.api.plugin.ElementSpec;
import dev.quoin.api.plugin.Plugin;
import dev.quoin.api.plugin.PluginSpec;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.commons.text.similarity.LevenshteinDistance;
import org.osgi.service.component.annotations.Component;

/** Terms with their meanings, and a look-up that forgives a typing slip. */
@Component
public final class GlossaryPlugin implements Plugin {
    private static final ElementSpec TERM = ElementSpec.text("glossary-term")
            .placeholder("Term")
            .render((term, content) -> tag("dt").add(content));
    private static final ElementSpec MEANING = ElementSpec.text("glossary-meaning")
            .placeholder("Meaning")
            .render((meaning, content) -> tag("dd").add(content));
    private static final ElementSpec ENTRY = ElementSpec.container("glossary-entry", TERM, MEANING)
            .render((entry, content) -> tag("div").add(content));
    private static final ElementSpec GLOSSARY = ElementSpec.container("glossary", ENTRY)
            .render((glossary, content) -> tag("dl").add(content));

    @Override
    public PluginSpec spec() {
        return PluginSpec.block("Glossary")
                .display("Glossary", "Explain terms")
                .root(GLOSSARY)
                .edit("define", GlossaryPlugin::define)
                .command("lookUp", GlossaryPlugin::lookUp)
                .build();
    }

    private static Element define(Element glossary, Arguments arguments) {
        Element term = TERM.create().withText(arguments.string("term"));
        Element meaning = MEANING.create().withText(arguments.string("meaning"));
        return glossary.splice(glossary.children().size(), 0, ENTRY.create(Props.EMPTY, List.of(term, meaning)));
    }

    /** The meaning of the term that is nearest in spelling. */
    private static String lookUp(Editor editor, Arguments arguments) {
        String wanted = arguments.string("term");
        var distance = LevenshteinDistance.getDefaultInstance();
        return editor.getElements(ElementQuery.in(arguments.blockId()).type(ENTRY.type())).stream()
                .min(Comparator.comparing(entry -> distance.apply(wanted, textOf(entry, TERM))))
                .map(entry -> textOf(entry, MEANING))
                .orElse("");
    }

    private static String textOf(Element entry, ElementSpec part) {
        return entry.elements().stream()
                .filter(child -> child.is(part.type()))
                .map(Element::plainText)
                .collect(Collectors.joining("\n"));
    }
}
