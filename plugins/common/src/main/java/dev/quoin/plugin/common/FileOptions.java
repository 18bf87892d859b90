package dev.quoin.plugin.common;

import dev.quoin.api.model.Prop;

/** The options that the editor checks for every type that takes files. */
public final class FileOptions {
    public static final Prop<Double> MAX_SIZE =
            Prop.ofNumber("maxSize", Double.MAX_VALUE).label("Largest file, in bytes");
    public static final Prop<String> ACCEPT = Prop.ofString("accept", "*").label("Media types and endings to accept");

    private FileOptions() {}
}
