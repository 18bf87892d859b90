package dev.quoin.api.markdown;

import org.commonmark.node.CustomBlock;

/** The YAML between two lines of {@code ---} at the top of a file, as written. */
public final class FrontMatter extends CustomBlock {
    private final String yaml;

    public FrontMatter(String yaml) {
        this.yaml = yaml;
    }

    public String yaml() {
        return yaml;
    }
}
