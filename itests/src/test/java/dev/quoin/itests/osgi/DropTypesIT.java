package dev.quoin.itests.osgi;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import dev.quoin.api.drops.ContentColor;
import dev.quoin.api.drops.Drop;
import dev.quoin.api.drops.DropChanges;
import dev.quoin.api.drops.DropException;
import dev.quoin.api.drops.Drops;
import dev.quoin.api.files.DataInsert;
import dev.quoin.api.html.Html;
import dev.quoin.api.search.Search;
import dev.quoin.api.search.SearchHit;
import java.util.List;
import org.junit.Test;

public class DropTypesIT extends InContainer {
    @Test
    public void dropsOutliveTheirTypeAndReturnWithIt() throws Exception {
        Drop link = drops().createOfType("bookmark", DataInsert.of("text/plain", "https://example.com/lighthouse"));
        Html card = drops().render(link);

        installer().uninstall("drop-bookmark");
        whileDown(() -> true);

        assertThat(drops().get(link.id())).contains(link);
        assertThat(drops().render(link))
                .isEqualTo(Html.fragment(List.of(Html.tag("p").add("https://example.com/lighthouse"))));
        assertThat(drops().update(link.id(), DropChanges.NONE.color(ContentColor.BLUE))
                        .data())
                .isEqualTo(link.data());
        assertThat(service(Search.class).find("lighth", 10, null).items())
                .extracting(SearchHit::id)
                .containsExactly(link.id());
        assertThatThrownBy(() -> drops().create(DropChanges.NONE.type("bookmark")))
                .isInstanceOf(DropException.UnknownType.class);

        assertThat(installShipped("drop-bookmark").bundle().provides()).containsExactly("bookmark");
        assertThat(drops().render(drops().get(link.id()).orElseThrow())).isEqualTo(card);
    }

    @Test
    public void aStoppedTypeIsRefusedWithTheReason() {
        Drop note = drops().create(DropChanges.NONE.type("text").markdown("kept"));
        installer().stop("drop-text");
        assertThatThrownBy(() -> drops().insertData(note.id(), DataInsert.of("text/plain", "more")))
                .hasMessageContaining("drop-text is stopped");
        installer().start("drop-text");
        assertThat(drops().insertData(note.id(), DataInsert.of("text/plain", "more"))
                        .plainText())
                .isEqualTo("kept\nmore");
    }

    private static Drops drops() {
        await().until(() -> context().getServiceReference(Drops.class) != null);
        return service(Drops.class);
    }
}
