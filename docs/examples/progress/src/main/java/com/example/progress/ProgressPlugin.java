package com.example.progress;

import static dev.quoin.api.html.Html.tag;

import dev.quoin.api.model.Element;
import dev.quoin.api.model.Prop;
import dev.quoin.api.plugin.ElementSpec;
import dev.quoin.api.plugin.Plugin;
import dev.quoin.api.plugin.PluginSpec;
import dev.quoin.api.plugin.Resource;
import org.osgi.service.component.annotations.Component;

/** A bar that shows how much of a task is done. */
@Component
public final class ProgressPlugin implements Plugin {
    private enum Mood {
        ON_TRACK,
        AT_RISK
    }

    private static final Prop<String> TASK = Prop.ofString("task", "").label("Task");
    private static final Prop<Integer> DONE = Prop.ofInt("done", 0).label("Done");
    private static final Prop<Integer> TOTAL = Prop.ofInt("total", 10).label("Out of");
    private static final Prop<Mood> MOOD = Prop.ofEnum("mood", Mood.ON_TRACK).label("Outlook");

    private static final ElementSpec PROGRESS = ElementSpec.voidBlock("progress")
            .prop(TASK, DONE, TOTAL, MOOD)
            .toPlainText(ProgressPlugin::text)
            .render((bar, content) -> tag("p").addClass(bar.get(MOOD) == Mood.AT_RISK ? "progress at-risk" : "progress")
                    .add(tag("progress").attr("value", bar.get(DONE)).attr("max", bar.get(TOTAL)))
                    .add(text(bar)));

    @Override
    public PluginSpec spec() {
        return PluginSpec.block("Progress")
                .display("Progress", "Show how much is done")
                .stylesheet(Resource.of(getClass(), "progress.css"))
                .root(PROGRESS)
                .edit("advance", (bar, arguments) -> bar.with(DONE, Math.min(bar.get(TOTAL), bar.get(DONE) + 1)))
                .build();
    }

    private static String text(Element bar) {
        return (bar.get(TASK) + " " + bar.get(DONE) + "/" + bar.get(TOTAL)).strip();
    }
}
