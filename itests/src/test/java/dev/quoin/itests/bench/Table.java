package dev.quoin.itests.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.text.NumberFormat;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.DoublePredicate;

/** The results of one run, as a Markdown table. */
final class Table {
    /** What a ratio should be. */
    record Target(String words, DoublePredicate met) {
        static final Target NONE = new Target("", ratio -> true);

        static Target atMost(double most) {
            return new Target("≤ " + number(most), ratio -> ratio <= most);
        }

        static Target atLeast(double least) {
            return new Target("≥ " + number(least), ratio -> ratio >= least);
        }
    }

    private final List<String> rows = new ArrayList<>();

    /** Adds the ratio of {@code first} to {@code second}, which {@code what} names in that order. */
    void ratio(String what, double first, double second, String unit, Target target) {
        double ratio = first / second;
        add(
                what,
                number(first) + " : " + number(second) + " " + unit,
                number(ratio),
                target.words() + (target.met().test(ratio) ? "" : ", missed"));
    }

    /** Adds a figure that has nothing to be compared with. */
    void figure(String what, double value, String unit) {
        add(what, number(value) + " " + unit, "", "");
    }

    private void add(String... cells) {
        rows.add("| " + String.join(" | ", cells) + " |");
        System.err.println(rows.get(rows.size() - 1));
    }

    @Override
    public String toString() {
        return "| | Measured | Ratio | Target |\n| --- | --- | --- | --- |\n" + String.join("\n", rows);
    }

    private static String number(double value) {
        return NumberFormat.getInstance(Locale.US).format(new BigDecimal(value, new MathContext(3)));
    }
}
