package dev.quoin.plugin.steps;

import static dev.quoin.api.html.Html.tag;

import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.ElementSpec;
import dev.quoin.api.plugin.Plugin;
import dev.quoin.api.plugin.PluginBuilder;
import dev.quoin.api.plugin.PluginSpec;
import dev.quoin.api.plugin.Resource;
import dev.quoin.plugin.common.Items;
import java.util.List;
import org.osgi.service.component.annotations.Component;

/** Numbered steps, each with a heading and content. */
@Component
public final class StepsPlugin implements Plugin {
    private static final int FIRST_STEPS = 2;
    private static final ElementSpec HEADING = ElementSpec.text("step-list-item-heading")
            .placeholder("Name this step")
            .render((heading, content) -> tag("div").style("font-weight", 600).add(content));
    private static final ElementSpec CONTENT = ElementSpec.text("step-list-item-content")
            .placeholder("Say what to do")
            .injectElementsFromPlugins("*")
            .render((element, content) -> tag("div").add(content));
    private static final ElementSpec STEP = ElementSpec.container("step-list-item", HEADING, CONTENT)
            .prop(Items.ORDER)
            .render((step, content) -> tag("li").add(content));
    private static final ElementSpec LIST = ElementSpec.container("step-list", STEP)
            .render((list, content) -> tag("ol").add(content));
    private static final ElementSpec ROOT = ElementSpec.container("step-container", LIST)
            .render((root, content) -> tag("div").addClass("q-steps").add(content));

    @Override
    public PluginSpec spec() {
        PluginBuilder plugin = PluginSpec.block("Steps")
                .display("Steps", "Lead through a procedure")
                .icon("①")
                .symbol("footprints")
                .keywords("guide", "tutorial", "procedure")
                .root(ROOT)
                .stylesheet(Resource.of(getClass(), "steps.css"))
                .beforeCreate(editor ->
                        ROOT.create(Props.EMPTY, List.of(LIST.create(Props.EMPTY, Items.create(STEP, FIRST_STEPS)))));
        return Items.commands(plugin, LIST.type(), "Step", "stepId", STEP::create)
                .build();
    }
}
