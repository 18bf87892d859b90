package dev.quoin.plugin.common.math.source;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Tables that are written as words. */
public final class Words {
    private Words() {}

    public static List<String> of(String words) {
        return List.of(words.strip().split("[ \n]+"));
    }

    /** {@code "le,leq ≤ ge ≥"} gives the value {@code ≤} to both {@code le} and {@code leq}. */
    public static Map<String, String> pairs(String text) {
        List<String> words = of(text);
        Map<String, String> pairs = new HashMap<>();
        for (int i = 0; i < words.size(); i += 2) {
            String names = words.get(i);
            for (String name : names.equals(",") ? new String[] {names} : names.split(",", -1)) {
                pairs.put(name, words.get(i + 1));
            }
        }
        return Map.copyOf(pairs);
    }
}
