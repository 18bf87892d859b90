package com.example.rating;

import static dev.quoin.api.html.Html.tag;

import dev.quoin.api.model.Element;
import dev.quoin.api.model.Prop;
import dev.quoin.api.plugin.ElementSpec;
import dev.quoin.api.plugin.Plugin;
import dev.quoin.api.plugin.PluginSpec;
import org.osgi.service.component.annotations.Component;

/** A subject with up to five stars. */
@Component
public final class RatingPlugin implements Plugin {
    private static final Prop<String> SUBJECT = Prop.ofString("subject", "").label("Subject");
    private static final Prop<Integer> STARS = Prop.ofInt("stars", 3, 0, 5).label("Stars");
    private static final Prop<Integer> PERCENT = Prop.ofInt("percent", 60);

    private static final ElementSpec RATING = ElementSpec.voidBlock("rating")
            .prop(SUBJECT, STARS)
            .toPlainText(RatingPlugin::text)
            .render((rating, content) -> tag("p").addClass("rating").add(text(rating)))
            .dataVersion(2, RatingPlugin::percentToStars);

    @Override
    public PluginSpec spec() {
        return PluginSpec.block("Rating")
                .display("Rating", "Give up to five stars")
                .icon("★")
                .keywords("stars", "review")
                .root(RATING)
                .edit("rate", (rating, arguments) -> rating.with(STARS, arguments.get(STARS)))
                .build();
    }

    private static String text(Element rating) {
        int stars = rating.get(STARS);
        return (rating.get(SUBJECT) + " " + "★".repeat(stars) + "☆".repeat(5 - stars)).strip();
    }

    private static Element percentToStars(Element old) {
        return old.withOnlyProps(old.props().without(PERCENT.name())).with(STARS, old.get(PERCENT) / 20);
    }
}
