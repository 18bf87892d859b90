package dev.quoin.itests.support;

import dev.quoin.api.model.Document;
import dev.quoin.api.registry.Snapshot;
import dev.quoin.testkit.Essence;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Documents in forms that are easy to compare. */
public final class Shapes {
    private Shapes() {}

    /** A line per block: {@code "  BulletedList: text"}. */
    public static List<String> outline(Document document) {
        return document.blocks().stream()
                .map(block -> "  ".repeat(block.depth()) + block.type() + ": " + block.plainText())
                .toList();
    }

    public static List<String> essence(Document document, Snapshot snapshot) {
        return Essence.of(document, snapshot);
    }

    public static List<String> words(String text) {
        return Pattern.compile("[\\p{L}\\p{N}]+")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .toList();
    }
}
