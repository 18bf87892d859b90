package dev.quoin.core.diff;

import dev.quoin.api.model.Inlines;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Decides which text stays in its line, which moves to another, and which goes. Text that stays or moves keeps its identity. */
final class TextPlan {
    /** How many characters are searched for text that has moved, before the rest counts as new. */
    private static final long EFFORT = 50_000_000;

    /** A stretch of old text, with its line and offset afterwards. It has no home if it goes. */
    static final class Part {
        final Twig line;
        final int at;
        final int length;
        final @Nullable Twig home;
        final int homeAt;

        Part(Twig line, int at, int length, @Nullable Twig home, int homeAt) {
            this.line = line;
            this.at = at;
            this.length = length;
            this.home = home;
            this.homeAt = homeAt;
        }
    }

    /** Text that is in only one version of its line. */
    private static final class Loose {
        final Twig line;
        final int at;
        final String text;

        /** How far it has been matched. */
        int taken;

        Loose(Twig line, int at, String text) {
            this.line = line;
            this.at = at;
            this.text = text;
        }
    }

    /** The parts that change lines, in the order of their new places. */
    final List<Part> moves = new ArrayList<>();

    private final List<Loose> gone = new ArrayList<>();
    private final List<Loose> come = new ArrayList<>();
    private long effort = EFFORT;

    /** Fills in the parts of the old lines. Both lists hold the changed lines only, in order. */
    TextPlan(List<Twig> oldLines, List<Twig> newLines) {
        oldLines.forEach(this::keepCommonText);
        newLines.forEach(this::findNewText);
        place(
                gone,
                come,
                (whole, around, at) -> move(whole.line, whole.at, around.line, around.at + at, whole.text.length()));
        place(
                come,
                gone,
                (whole, around, at) -> move(around.line, around.at + at, whole.line, whole.at, whole.text.length()));
        Map<Twig, Integer> order = new HashMap<>();
        newLines.forEach(line -> order.put(line, order.size()));
        moves.sort(Comparator.<Part>comparingInt(part -> order.getOrDefault(part.home, 0))
                .thenComparingInt(part -> part.homeAt));
        oldLines.forEach(TextPlan::addWhatGoes);
    }

    private void keepCommonText(Twig line) {
        String units = Inlines.units(line.content);
        int done = 0;
        for (CommonText.Match match : CommonText.of(units, line.wantedUnits())) {
            addLoose(gone, line, units, done, match.before());
            line.parts.add(new Part(line, match.before(), match.length(), line, match.after()));
            done = match.before() + match.length();
        }
        addLoose(gone, line, units, done, units.length());
    }

    private void findNewText(Twig line) {
        String units = line.wantedUnits();
        int done = 0;
        for (Part kept : line.parts) {
            addLoose(come, line, units, done, kept.homeAt);
            done = kept.homeAt + kept.length;
        }
        addLoose(come, line, units, done, units.length());
    }

    private static void addLoose(List<Loose> all, Twig line, String units, int from, int to) {
        if (from < to) {
            all.add(new Loose(line, from, units.substring(from, to)));
        }
    }

    private interface Found {
        void accept(Loose whole, Loose around, int at);
    }

    /** Looks for each unmatched text inside the others, going on from the last find. */
    private void place(List<Loose> wholes, List<Loose> others, Found found) {
        int next = 0;
        for (Loose whole : wholes) {
            for (int tried = 0; whole.taken == 0 && tried < others.size() && effort > 0; tried++) {
                Loose around = others.get((next + tried) % others.size());
                int at = around.line == whole.line ? -1 : around.text.indexOf(whole.text, around.taken);
                effort -= 1 + (at < 0 ? around.text.length() : at) - around.taken;
                if (at >= 0) {
                    found.accept(whole, around, at);
                    whole.taken = whole.text.length();
                    around.taken = at + whole.taken;
                    next += tried;
                }
            }
        }
    }

    private void move(Twig from, int at, Twig to, int toAt, int length) {
        var part = new Part(from, at, length, to, toAt);
        from.parts.add(part);
        moves.add(part);
    }

    private static void addWhatGoes(Twig line) {
        List<Part> kept = line.parts.stream()
                .sorted(Comparator.comparingInt(part -> part.at))
                .toList();
        line.parts.clear();
        int done = 0;
        for (Part part : kept) {
            if (part.at > done) {
                line.parts.add(new Part(line, done, part.at - done, null, 0));
            }
            line.parts.add(part);
            done = part.at + part.length;
        }
        if (done < Inlines.length(line.content)) {
            line.parts.add(new Part(line, done, Inlines.length(line.content) - done, null, 0));
        }
    }
}
