package dev.quoin.plugin.dropimage;

import static dev.quoin.api.html.Html.tag;

import dev.quoin.api.drops.Drop;
import dev.quoin.api.drops.DropChanges;
import dev.quoin.api.drops.DropSpec;
import dev.quoin.api.drops.DropType;
import dev.quoin.api.files.FileReference;
import dev.quoin.api.html.Html;
import dev.quoin.api.model.Prop;
import dev.quoin.api.plugin.Accepts;
import org.osgi.service.component.annotations.Component;

/** A picture, with its Markdown as the caption. A picture that is inserted into it takes its place. */
@Component
public final class ImageDrop implements DropType {
    private static final Prop<String> ALT = Prop.ofString("alt", "");

    @Override
    public DropSpec spec() {
        return DropSpec.of("image")
                .display("Image", "A picture with a caption")
                .accepts(Accepts.NOTHING.fileTypes("image/*"))
                .requiresFile(true)
                .insertData((drop, input) -> input.files().isEmpty()
                        ? DropChanges.NONE
                        : DropChanges.NONE.files(
                                input.files().stream().map(FileReference::id).toList()))
                .render(view -> tag("figure")
                        .add(view.files().stream()
                                .map(file -> picture(view.drop(), file))
                                .toList())
                        .add(view.content()));
    }

    private static Html picture(Drop drop, FileReference file) {
        return tag("img")
                .attr("src", file.url())
                .attr("alt", drop.get(ALT).isEmpty() ? file.name() : drop.get(ALT))
                .attr(
                        "width",
                        file.dimensions().map(FileReference.Dimensions::width).orElse(null))
                .attr(
                        "height",
                        file.dimensions().map(FileReference.Dimensions::height).orElse(null))
                .attr("loading", "lazy");
    }
}
