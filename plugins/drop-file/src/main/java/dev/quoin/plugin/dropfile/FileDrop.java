package dev.quoin.plugin.dropfile;

import static dev.quoin.api.html.Html.tag;

import dev.quoin.api.drops.DropSpec;
import dev.quoin.api.drops.DropType;
import dev.quoin.api.files.FileReference;
import dev.quoin.api.html.Html;
import dev.quoin.api.plugin.Accepts;
import dev.quoin.api.plugin.Resource;
import java.util.List;
import java.util.Locale;
import org.osgi.service.component.annotations.Component;

/** A file to download. It accepts every file, so its low ranking lets any other type choose first. */
@Component(property = "service.ranking:Integer=-100")
public final class FileDrop implements DropType {
    private static final List<String> UNITS = List.of("kB", "MB", "GB");

    @Override
    public DropSpec spec() {
        return DropSpec.of("file")
                .display("File", "Any file, to download")
                .accepts(Accepts.NOTHING.fileTypes("*"))
                .requiresFile(true)
                .stylesheet(Resource.of(FileDrop.class, "file.css"))
                .render(view -> tag("div")
                        .add(view.files().stream().map(FileDrop::link).toList())
                        .add(view.content()));
    }

    private static Html link(FileReference file) {
        int dot = file.name().lastIndexOf('.');
        String ending = dot > 0 && file.name().length() - dot <= 5 ? file.name().substring(dot + 1) : "file";
        return tag("a").addClass("drop-file")
                .attr("href", file.url())
                .add(tag("span").attr("aria-hidden", "true").add(ending))
                .add(tag("strong").add(file.name()))
                .add(tag("small").add(size(file.size())));
    }

    private static String size(long bytes) {
        int power = Math.min(UNITS.size(), (int) Math.log10((double) Math.max(1, bytes)) / 3);
        return power == 0
                ? bytes + " B"
                : String.format(Locale.ROOT, "%.1f %s", bytes / Math.pow(1000, power), UNITS.get(power - 1));
    }
}
