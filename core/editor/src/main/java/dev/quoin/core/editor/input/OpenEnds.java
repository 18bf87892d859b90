package dev.quoin.core.editor.input;

import dev.quoin.api.files.DataInsert;
import java.util.List;

/** Which ends of a copy were in the text of their blocks, and so join the text around the place where it is pasted. */
record OpenEnds(boolean start, boolean end) {
    static final OpenEnds NONE = new OpenEnds(false, false);

    private static final String MEDIA_TYPE = "application/x-quoin-open-ends";

    static OpenEnds of(DataInsert data) {
        List<String> ends = List.of(data.get(MEDIA_TYPE).orElse("").split(" "));
        return new OpenEnds(ends.contains("start"), ends.contains("end"));
    }

    DataInsert addTo(DataInsert data) {
        return start || end ? data.with(MEDIA_TYPE, ((start ? "start " : "") + (end ? "end" : "")).strip()) : data;
    }
}
