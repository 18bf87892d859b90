package dev.quoin.itests.host;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.model.Props;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DropRoutesIT extends Served {
    @Test
    void aDropsLife() {
        String tag = call("POST", "/api/tags", "{'label':'trip','color':'green'}")
                .expect(201)
                .string("id");
        Server.Reply created = call(
                        "POST", "/api/drops", "{'type':'text','markdown':'Pack the **tent** <script>x</script>'}")
                .expect(201);
        String drop = created.header("Location");
        String id = created.string("id");
        assertThat(server.markdown("/api/documents/" + created.string("document")))
                .startsWith("Pack the **tent**");
        assertThat(call("PATCH", drop, "{'color':'red','tags':{'$union':['" + tag + "']}}")
                        .json()
                        .get("tags"))
                .isEqualTo(List.of(tag));
        assertThat(call("POST", drop + "/parents", "{'parents':[{'type':'topic','id':'a:b'}]}")
                        .string("parents"))
                .contains("a:b");
        assertThat(ids("/api/drops?type=text&color=red&parent=topic:a:b&tag=" + tag))
                .containsExactly(id);
        assertThat(server.get("/api/drops?cards=true&ids=" + id).string("cards"))
                .contains("<strong>tent</strong>")
                .doesNotContain("<script");
        assertThat(Server.objects(server.get("/api/search?q=%22TEN").json().get("items"))
                        .get(0)
                        .toMap())
                .containsEntry("kind", "drop")
                .containsEntry("id", id);
        assertThat(call("DELETE", drop + "/tags", "{'tags':['" + tag + "']}")
                        .json()
                        .get("tags"))
                .isEqualTo(List.of());
        assertThat(call("POST", drop + "/insert", "{'data':{'text/plain':'pegs'}}")
                        .string("markdown"))
                .endsWith("pegs");

        assertThat(server.delete(drop).string("deleted")).isEqualTo("true");
        assertThat(ids("/api/drops?type=&active=&deleted=")).doesNotContain(id);
        assertThat(ids("/api/drops?deleted=true")).containsExactly(id);
        assertThat(server.post(drop + "/restore", "").string("deleted")).isEqualTo("false");
        assertThat(call("POST", "/api/drops/duplicate", "{'ids':['" + id + "']}")
                        .expect(201)
                        .string("items"))
                .contains("duplicatedFrom");
        String saved = server.delete(drop + "?permanent=true").text();
        server.get(drop).problem(404);
        server.post("/api/drops/load", "{\"drops\": [" + saved + "]}").expect(204);
        assertThat(server.get(drop).string("createdAt")).isEqualTo(created.string("createdAt"));
    }

    @Test
    void aFormMakesDropsOfItsFilesAndData() {
        String form = Stream.of(
                                "name=\"f\"; filename=\"a.png\"\r\nContent-Type: image/png\r\n\r\npixels",
                                "name=\"f\"; filename=\"b.pdf\"\r\n\r\npages",
                                "name=\"text/plain\"\r\n\r\nhttps://example.com")
                        .map(part -> "--cut\r\nContent-Disposition: form-data; " + part + "\r\n")
                        .collect(Collectors.joining())
                + "--cut--\r\n";
        List<Props> made = Server.objects(
                server.call("POST", "/api/drops/insert", form, "Content-Type", "multipart/form-data; boundary=cut")
                        .expect(201)
                        .json()
                        .get("items"));
        assertThat(made).extracting(drop -> drop.get("type")).containsExactly("bookmark", "image", "file");
        String file = "/api/files/" + ((List<?>) made.get(2).get("files")).get(0);
        assertThat(server.get(file).text()).isEqualTo("pages");
        assertThat(server.get(file + "/info").json().get("attachedTo"))
                .isEqualTo(List.of(made.get(2).get("id")));
        assertThat(server.get("/api/drops/" + made.get(2).get("id") + "/insert").string("files"))
                .contains("b.pdf");
        server.delete(file).problem(409);
    }

    @Test
    void badInputIsNamed() {
        assertThat(call("POST", "/api/drops", "{'type':'sketch'}").problem(400)).contains("sketch");
        assertThat(call("POST", "/api/drops", "{'type':'text','tags':'one'}").problem(400))
                .contains("tags");
        assertThat(call("POST", "/api/drops", "{'type':'text','tags':['one']}").problem(404))
                .contains("no tag");
        assertThat(call("POST", "/api/drops/insert", "{'data':{'text/plain':1}}")
                        .problem(400))
                .contains("data");
        assertThat(call("POST", "/api/drops/insert", "{}").problem(400)).contains("no data");
        assertThat(server.get("/api/drops?color=mauve").problem(400)).contains("cyan");
        assertThat(server.get("/api/drops?after=x").problem(400)).contains("next");
        assertThat(server.delete("/api/drops").problem(400)).contains("all=true");
    }

    @Test
    void theRegistryListsTheTypes() {
        assertThat(Server.objects(server.get("/api/registry").json().get("dropTypes")))
                .extracting(type -> type.get("type"))
                .containsExactly("text", "image", "file", "bookmark");
        assertThat(server.get("/api/drop-types/image").json().get("fileTypes")).isEqualTo(List.of("image/*"));
        assertThat(server.get("/assets/styles.css").text()).contains(".drop-bookmark");
    }

    private Server.Reply call(String method, String path, String json) {
        return server.call(method, path, json.replace('\'', '"'));
    }

    private List<Object> ids(String path) {
        return Server.objects(server.get(path).expect(200).json().get("items")).stream()
                .map(drop -> drop.get("id"))
                .toList();
    }
}
