package dev.quoin.plugin.carousel;

import static dev.quoin.api.html.Html.tag;

import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.ElementSpec;
import dev.quoin.api.plugin.Plugin;
import dev.quoin.api.plugin.PluginBuilder;
import dev.quoin.api.plugin.PluginSpec;
import dev.quoin.api.plugin.Resource;
import dev.quoin.plugin.common.Items;
import org.osgi.service.component.annotations.Component;

/** Slides side by side, to scroll through. */
@Component
public final class CarouselPlugin implements Plugin {
    private static final int FIRST_SLIDES = 5;
    private static final ElementSpec SLIDE = ElementSpec.text("carousel-list-item")
            .prop(Items.ORDER)
            .placeholder("Write on this slide")
            .injectElementsFromPlugins("*")
            .render((slide, content) -> tag("section").add(content));
    private static final ElementSpec ROOT = ElementSpec.container("carousel-container", SLIDE)
            .render((carousel, content) ->
                    tag("div").addClass("q-carousel").attr("tabindex", 0).add(content));

    @Override
    public PluginSpec spec() {
        PluginBuilder plugin = PluginSpec.block("Carousel")
                .display("Carousel", "Scroll through slides")
                .icon("⇆")
                .symbol("gallery-horizontal")
                .keywords("slides", "gallery", "slider")
                .root(ROOT)
                .stylesheet(Resource.of(getClass(), "carousel.css"))
                .beforeCreate(editor -> ROOT.create(Props.EMPTY, Items.create(SLIDE, FIRST_SLIDES)));
        return Items.commands(plugin, ROOT.type(), "Carousel", "slideId", SLIDE::create)
                .build();
    }
}
