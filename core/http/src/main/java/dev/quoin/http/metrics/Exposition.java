package dev.quoin.http.metrics;

import java.util.StringJoiner;

/** Writes Prometheus's text format. */
final class Exposition {
    static final String MEDIA_TYPE = "text/plain;version=0.0.4";

    private final StringBuilder text = new StringBuilder();

    /** Begins a metric, whose samples must follow before the next. */
    Exposition metric(String name, String type, String help) {
        text.append("# HELP " + name + " " + help + "\n# TYPE " + name + " " + type + "\n");
        return this;
    }

    /** {@code labels} are names and values in turn. */
    Exposition sample(String name, Number value, String... labels) {
        var pairs = new StringJoiner(",", "{", "}").setEmptyValue("");
        for (int i = 0; i < labels.length; i += 2) {
            pairs.add(labels[i] + "=\""
                    + labels[i + 1].replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + "\"");
        }
        text.append(name + pairs + " " + value + "\n");
        return this;
    }

    Exposition gauge(String name, String help, Number value) {
        return metric(name, "gauge", help).sample(name, value);
    }

    Exposition counter(String name, String help, Number value) {
        return metric(name, "counter", help).sample(name, value);
    }

    @Override
    public String toString() {
        return text.toString();
    }
}
