package dev.quoin.itests.drops;

import static dev.quoin.api.html.Html.tag;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.quoin.api.deploy.Installer;
import dev.quoin.api.drops.Drop;
import dev.quoin.api.drops.DropChanges;
import dev.quoin.api.drops.DropEvent;
import dev.quoin.api.drops.DropException;
import dev.quoin.api.drops.DropFilters;
import dev.quoin.api.drops.DropSpec;
import dev.quoin.api.drops.DropType;
import dev.quoin.api.files.DataInsert;
import dev.quoin.api.html.Html;
import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.Accepts;
import java.io.IOException;
import java.io.InputStream;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.osgi.framework.FrameworkUtil;

class InsertsIT extends DropsCase {
    private static final DataInsert FOUR_FILES = DataInsert.of(
            upload("a.png", "image/png"),
            upload("b.jpg", "image/jpeg"),
            upload("plan.pdf", "application/pdf"),
            upload("c.png", ""));
    private static final DropSpec GALLERY =
            DropSpec.of("gallery").accepts(Accepts.NOTHING.fileTypes("image/*").multiFile());

    @Test
    void eachFileMakesADrop() {
        assertThat(made(drops.createFromDataInsert(FOUR_FILES)))
                .containsExactly("image a.png", "image b.jpg", "file plan.pdf", "image c.png");
        sent("create", "create", "create", "create");
    }

    @Test
    void aMultiFileTypeTakesAllThatAreLeftWhenItIsFirst() {
        var gallery = host.context()
                .registerService(
                        DropType.class, () -> GALLERY, FrameworkUtil.asDictionary(Map.of("service.ranking", 1)));
        try {
            assertThat(made(drops.createFromDataInsert(FOUR_FILES)))
                    .containsExactly("gallery a.png b.jpg c.png", "file plan.pdf");
            assertThat(made(drops.createFromDataInsert(FOUR_FILES, List.of("image", "gallery", "file"))))
                    .hasSize(4);
        } finally {
            gallery.unregister();
        }
        sent("register", "create", "create", "create", "create", "create", "create", "unregister");
    }

    @Test
    void dataMakesOneDropOfTheFirstTypeThatTakesIt() {
        Drop link = one(drops.createFromDataInsert(DataInsert.of("text/plain", " https://example.com/a?b=1\n")));
        assertThat(link.type()).isEqualTo("bookmark");
        assertThat(link.data()).isEqualTo(Props.of("url", "https://example.com/a?b=1"));
        DataInsert rich = DataInsert.of("text/plain", "see this")
                .with("text/html", "see <b>this</b>")
                .withSource(new DataInsert.Source("topic", "trip"));
        Drop text = one(drops.createFromDataInsert(rich));
        assertThat(text.markdown()).contains("see **this**");
        assertThat(drops.getDataInsert(text.id()).orElseThrow().source()).isEqualTo(rich.source());
        assertThat(one(drops.createFromDataInsert(DataInsert.of("text/plain", "a_b*c <i>\nnext")))
                        .plainText())
                .isEqualTo("a_b*c <i>\nnext");
        assertThat(one(drops.createFromDataInsert(DataInsert.EMPTY
                                .withAction(DataInsert.Action.COPY)
                                .withDrops(List.of(link.id()))))
                        .duplicatedFrom())
                .contains(link.id());
        sent("create", "create", "create", "create");
    }

    @Test
    void createOfTypeChecksWhatTheTypeRequires() throws IOException {
        Drop image = drops.createOfType("image", DataInsert.of(upload("a.png", "image/png")));
        assertThat(sent("create")).containsExactly(new DropEvent.Create(image));
        try (InputStream content =
                drops.getDataInsert(image.id()).orElseThrow().files().get(0).open()) {
            assertThat(content).hasContent("a.png");
        }
        assertThat(drops.createOfType("text", DataInsert.EMPTY).document()).isPresent();
        sent("create");
        for (DataInsert wrong : List.of(DataInsert.EMPTY, DataInsert.of("text/plain", "no address"), FOUR_FILES)) {
            assertThatThrownBy(() -> drops.createOfType("image", wrong)).isInstanceOf(DropException.InvalidData.class);
            assertThatThrownBy(() -> drops.createOfType("bookmark", wrong))
                    .isInstanceOf(DropException.InvalidData.class);
        }
        sent();
    }

    @Test
    void insertDataIsUpToTheType() {
        Drop link = drops.createOfType("bookmark", DataInsert.of("text/plain", "https://example.com"));
        Drop image = drops.createOfType("image", DataInsert.of(upload("a.png", "image/png")));
        Drop text = note("one");
        assertThat(drops.insertData(link.id(), DataInsert.of("text/plain", "two")))
                .isEqualTo(link);
        sent();
        assertThat(drops.insertData(text.id(), DataInsert.of("text/plain", "two"))
                        .markdown())
                .contains("one\n\ntwo");
        assertThat(drops.insertData(image.id(), DataInsert.of(upload("b.png", "image/png")))
                        .plainText())
                .isEqualTo("b.png");
        sent("update", "update");
    }

    @Test
    void aFailedInsertLeavesNoDropAndNoFile() throws SQLException {
        long before = rows("files");
        DropSpec broken = DropSpec.of("broken")
                .accepts(Accepts.NOTHING.fileTypes(".pdf"))
                .create(input -> {
                    throw new StackOverflowError();
                });
        try (var registered = drops.register(() -> broken)) {
            assertThatThrownBy(() -> drops.createFromDataInsert(FOUR_FILES, List.of("image", "broken")))
                    .hasMessageContaining("broken's create failed");
        }
        assertThatThrownBy(() -> drops.createFromDataInsert(FOUR_FILES, List.of("image")))
                .isInstanceOf(DropException.InvalidData.class)
                .hasMessageContaining("plan.pdf");
        assertThatThrownBy(() -> drops.createFromDataInsert(DataInsert.of("text/x-odd", "?")))
                .hasMessageContaining("text/x-odd");
        sent("register", "unregister");
        assertThat(drops.getAll(DropFilters.ALL)).isEmpty();
        assertThat(rows("files")).isEqualTo(before);
    }

    @Test
    void aRenderThatFailsShowsThePlainText() {
        try (var registered = drops.register(
                () -> DropSpec.of("shaky").toPlainText(view -> "still here").render(view -> {
                    throw new IllegalStateException();
                }))) {
            assertThat(drops.render(drops.create(DropChanges.NONE.type("shaky"))))
                    .isEqualTo(Html.fragment(List.of(tag("p").add("still here"))));
        }
    }

    @Test
    void typesAreRegisteredAndUnregistered() {
        drops.register(() -> GALLERY);
        assertThat(sent("register")).containsExactly(new DropEvent.Register(GALLERY));
        assertThat(drops.getConfig("gallery")).isSameAs(GALLERY);
        assertThat(drops.getRegisteredDropTypes(List.of("gallery", "nothing"))).containsExactly(GALLERY);
        drops.unregister("gallery");
        assertThat(sent("unregister")).containsExactly(new DropEvent.Unregister(GALLERY));

        List<String> shipped =
                drops.getRegisteredDropTypes().stream().map(DropSpec::type).toList();
        assertThat(shipped).containsExactly("text", "image", "file", "bookmark");
        drops.clearRegisteredDropTypes();
        sent("unregister", "unregister", "unregister", "unregister", "clear-register");
        assertThat(drops.getRegisteredDropTypes()).isEmpty();
        for (String type : shipped) {
            host.service(Installer.class).stop("drop-" + type);
            host.service(Installer.class).start("drop-" + type);
        }
        sent("register", "register", "register", "register");
    }

    private List<String> made(Map<String, Drop> created) {
        return created.values().stream()
                .map(drop -> drop.type()
                        + drop.files().stream()
                                .map(id -> " " + files.get(id).name())
                                .collect(Collectors.joining()))
                .toList();
    }

    private static Drop one(Map<String, Drop> created) {
        assertThat(created).hasSize(1);
        return created.values().iterator().next();
    }
}
