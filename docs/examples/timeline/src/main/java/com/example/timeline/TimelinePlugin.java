package com.example.timeline;

import static dev.quoin.api.html.Html.tag;

import dev.quoin.api.QuoinException;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.Text;
import dev.quoin.api.plugin.Arguments;
import dev.quoin.api.plugin.ElementSpec;
import dev.quoin.api.plugin.Plugin;
import dev.quoin.api.plugin.PluginSpec;
import dev.quoin.api.plugin.Resource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.osgi.service.component.annotations.Component;

/** Dated events. Its command {@code addEvents} reads them from CSV, and keeps them in order. */
@Component
public final class TimelinePlugin implements Plugin {
    private static final ElementSpec WHEN = ElementSpec.text("timeline-when")
            .placeholder("When")
            .render((when, content) -> tag("time").add(content));
    private static final ElementSpec WHAT = ElementSpec.text("timeline-what")
            .placeholder("What happened")
            .render((what, content) -> tag("p").add(content));
    private static final ElementSpec EVENT = ElementSpec.container("timeline-event", WHEN, WHAT)
            .render((event, content) -> tag("li").add(content));
    private static final ElementSpec TIMELINE = ElementSpec.container("timeline", EVENT)
            .render((timeline, content) -> tag("ol").addClass("timeline").add(content));

    @Override
    public PluginSpec spec() {
        return PluginSpec.block("Timeline")
                .display("Timeline", "Events in order")
                .stylesheet(Resource.of(getClass(), "timeline.css"))
                .root(TIMELINE)
                .edit("addEvents", TimelinePlugin::addEvents)
                .build();
    }

    private static Element addEvents(Element timeline, Arguments arguments) {
        List<Element> events = new ArrayList<>(timeline.elements());
        events.removeIf(event -> event.plainText().isBlank());
        try (CSVParser rows = CSVParser.parse(arguments.string("csv"), CSVFormat.DEFAULT)) {
            for (CSVRecord row : rows) {
                if (row.size() != 2) {
                    throw QuoinException.invalid("row " + row.getRecordNumber() + " needs a date and an event");
                }
                events.add(EVENT.create(WHEN.create(Text.of(row.get(0))), WHAT.create(Text.of(row.get(1)))));
            }
        } catch (IOException | UncheckedIOException e) {
            throw QuoinException.invalid("csv: " + e.getMessage());
        }
        events.sort(Comparator.comparing(event -> event.elements().get(0).plainText()));
        return events.isEmpty() ? timeline : timeline.withChildren(events);
    }
}
