package dev.quoin.itests.release;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import dev.quoin.itests.host.Server;

/** A named client of one document. Its commands are written with single quotes for double ones. */
record Client(Server server, String document, String name) {
    JsonNode run(String commands) {
        return runWith("", commands);
    }

    /** With more fields of the batch, each followed by a comma. */
    JsonNode runWith(String fields, String commands) {
        return json(server.commands(document, "{%s'client':'%s','commands':[%s]}".formatted(fields, name, commands))
                .expect(200));
    }

    JsonNode undo() {
        return run("{'name':'undo'}");
    }

    JsonNode redo() {
        return run("{'name':'redo'}");
    }

    static String insertText(String blockId, int offset, String text) {
        return "{'name':'insertText','blockId':'%s','offset':%d,'text':'%s'}".formatted(blockId, offset, text);
    }

    static JsonNode json(Server.Reply reply) {
        try {
            return Release.JSON.readTree(reply.text());
        } catch (JsonProcessingException e) {
            throw new AssertionError(reply.text(), e);
        }
    }
}
