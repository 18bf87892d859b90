package dev.quoin.plugin.file;

import static dev.quoin.api.html.Html.tag;

import dev.quoin.api.files.FileReference;
import dev.quoin.api.html.Html;
import dev.quoin.api.html.Tag;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.Prop;
import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.ElementSpec;
import dev.quoin.api.plugin.Plugin;
import dev.quoin.api.plugin.PluginSpec;
import dev.quoin.api.plugin.Resource;
import dev.quoin.plugin.common.FileOptions;
import dev.quoin.plugin.common.Sizes;
import java.util.List;
import java.util.Locale;
import org.osgi.service.component.annotations.Component;

/** A file to download. It takes every file that no earlier plugin does. */
@Component
public final class FilePlugin implements Plugin {
    private static final Prop<String> ID = Prop.ofString("id", "").startsNull().hidden();
    private static final Prop<String> SRC = Prop.ofUrl("src").label("Address");
    private static final Prop<String> NAME =
            Prop.ofString("name", "").startsNull().label("Name");
    private static final Prop<Double> SIZE =
            Prop.ofNumber("size", 0).startsNull().hidden();
    private static final Prop<String> FORMAT =
            Prop.ofString("format", "").startsNull().hidden();
    private static final List<String> UNITS = List.of("bytes", "KB", "MB", "GB");

    @Override
    public PluginSpec spec() {
        return PluginSpec.block("File")
                .display("File", "Attach a file")
                .icon("⎘")
                .declareOptions(FileOptions.MAX_SIZE, FileOptions.ACCEPT)
                .symbol("paperclip")
                .keywords("attachment", "upload", "pdf")
                .module(Resource.of(Sizes.class, "upload.js"))
                .root(ElementSpec.voidBlock("file")
                        .prop(ID, SRC, NAME, SIZE, FORMAT)
                        .toPlainText(FilePlugin::name)
                        .render((file, content) -> tag("div").addClass("q-card").add(link(file)))
                        .renderEmail((file, content, context) -> tag("p").add(link(file))))
                .accepts(accepts -> accepts.fileTypes("*"))
                .initializeDataFromFragment(fragment ->
                        Inlines.isEmpty(fragment) ? Props.EMPTY : Props.of(NAME, Inlines.plainText(fragment)))
                .initializeDataFromFile((editor, files) -> from(editor.upload(files.get(0))))
                .build();
    }

    private static List<Html> link(Element file) {
        Tag link = tag("a").attrIfAny("href", file.get(SRC))
                .attr("download", true)
                .add(name(file).isEmpty() ? "No file yet" : name(file));
        return file.get(SIZE) > 0
                ? List.of(link, Html.text(" "), tag("small").add(size(file.get(SIZE))))
                : List.of(link);
    }

    private static String name(Element file) {
        return file.get(NAME).isEmpty() ? file.get(SRC) : file.get(NAME);
    }

    private static String size(double bytes) {
        int unit = Math.max(0, Math.min(UNITS.size() - 1, Math.getExponent(bytes) / 10));
        return String.format(
                Locale.ROOT, unit == 0 ? "%.0f %s" : "%.1f %s", Math.scalb(bytes, -10 * unit), UNITS.get(unit));
    }

    private static Props from(FileReference file) {
        int dot = file.name().lastIndexOf('.');
        return Props.of(ID, file.id())
                .with(SRC, file.url())
                .with(NAME, file.name())
                .with(SIZE, (double) file.size())
                .with(FORMAT, dot < 0 ? "" : file.name().substring(dot + 1).toLowerCase(Locale.ROOT));
    }
}
