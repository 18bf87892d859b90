package dev.quoin.plugin.dropbookmark;

import static dev.quoin.api.html.Html.tag;

import dev.quoin.api.drops.Drop;
import dev.quoin.api.drops.DropChanges;
import dev.quoin.api.drops.DropSpec;
import dev.quoin.api.drops.DropType;
import dev.quoin.api.html.Html;
import dev.quoin.api.model.Prop;
import dev.quoin.api.plugin.Accepts;
import dev.quoin.api.plugin.Resource;
import java.net.URL;
import org.osgi.service.component.annotations.Component;

/** A link. The host fetches nothing, so its title is the site's name until someone sets another. */
@Component(property = "service.ranking:Integer=-100")
public final class BookmarkDrop implements DropType {
    private static final Prop<String> URL = Prop.ofUrl("url");
    private static final Prop<String> TITLE = Prop.ofString("title", "");

    @Override
    public DropSpec spec() {
        return DropSpec.of("bookmark")
                .display("Bookmark", "A link to a page")
                .accepts(Accepts.NOTHING.domain(address -> address.getAuthority() != null))
                .requiresData(true)
                .create(input -> DropChanges.NONE.set(URL, input.text().strip()))
                .stylesheet(Resource.of(BookmarkDrop.class, "bookmark.css"))
                .render(view -> tag("div").add(link(view.drop())).add(view.content()));
    }

    private static Html link(Drop drop) {
        String url = drop.get(URL);
        String site = url.replaceFirst("(?is)^https?://(?:[^/?#]*@)?(?:www\\.)?([^/?#]+).*", "$1");
        return tag("a").addClass("drop-bookmark")
                .attr("href", url)
                .attr("target", "_blank")
                .attr("rel", "noopener noreferrer")
                .add(tag("strong").add(drop.get(TITLE).isBlank() ? site : drop.get(TITLE)))
                .add(tag("small").add(url));
    }
}
