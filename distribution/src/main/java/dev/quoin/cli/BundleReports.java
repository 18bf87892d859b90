package dev.quoin.cli;

import dev.quoin.api.model.Props;
import java.net.HttpURLConnection;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts a host's answers about bundles into words. */
final class BundleReports {
    private BundleReports() {}

    static String list(Remote.Answer answer) {
        List<Props> bundles = objects(answer.value());
        String columns = columns(bundles) + "%-7s  %s";
        List<String> lines = new ArrayList<>(List.of(columns.formatted("NAME", "VERSION", "STATE", "PROVIDES")));
        for (Props bundle : bundles) {
            lines.add(columns.formatted(
                                    bundle.get("name"),
                                    bundle.get("version"),
                                    bundle.get("state"),
                                    joined(bundle, "provides"))
                            .stripTrailing()
                    + problems(bundle));
        }
        return String.join("\n", lines);
    }

    static String catalogue(Remote.Answer answer) {
        List<Props> bundles = objects(((Props) answer.value()).get("items"));
        String columns = columns(bundles) + "%-9s  %s";
        List<String> lines = new ArrayList<>(List.of(columns.formatted("NAME", "VERSION", "INSTALLED", "TITLE")));
        for (Props bundle : bundles) {
            lines.add(columns.formatted(
                    bundle.get("name"),
                    bundle.get("version"),
                    is(bundle, "installed") ? "yes" : "no",
                    bundle.get("title")));
        }
        return String.join("\n", lines);
    }

    static String details(Remote.Answer answer) {
        Props bundle = (Props) answer.value();
        List<String> lines = new ArrayList<>();
        lines.add(bundle.get("name") + " " + bundle.get("version") + " (" + bundle.get("title") + "), "
                + bundle.get("state") + problems(bundle));
        lines.add(labelled("Provides: ", joined(bundle, "provides")));
        lines.add(labelled("Needed by: ", joined(bundle, "dependents")));
        lines.add(labelled("Signed by: ", Objects.toString(bundle.get("signer"), "")));
        if (bundle.get("previous") instanceof Props previous) {
            lines.add("Rolls back to: " + previous.get("version") + labelled(", with ", joined(previous, "with")));
        }
        lines.add(labelled(
                "Needs:",
                objects(bundle.get("needs")).stream()
                        .map(need -> "\n  " + need.get("kind") + " " + need.get("name")
                                + (is(need, "optional") ? " (optional)" : "")
                                + (is(need, "met") ? ": from " + need.get("provider") : ": unmet"))
                        .collect(Collectors.joining())));
        lines.removeIf(String::isEmpty);
        return String.join("\n", lines);
    }

    static String installed(Remote.Answer answer) {
        return changed(answer, "Updated");
    }

    /** The answer about one jar is that bundle, and its status tells whether it is new. */
    static String changed(Remote.Answer answer, String updated) {
        Props change = (Props) answer.value();
        String bundles = change.has("items")
                ? objects(change.get("items")).stream()
                        .map(item -> bundle(is(item, "updated") ? updated : "Installed", item))
                        .collect(Collectors.joining("\n"))
                : bundle(answer.status() == HttpURLConnection.HTTP_CREATED ? "Installed" : updated, change);
        return bundles + loss("Lost ", change);
    }

    static String forecast(Remote.Answer answer) {
        Props forecast = (Props) answer.value();
        String bundles = objects(forecast.get("bundles")).stream()
                .map(move -> move.get("previousVersion") == null
                        ? "Would install " + move.get("name") + " " + move.get("version")
                        : "Would take " + move.get("name") + " from " + move.get("previousVersion") + " to "
                                + move.get("version"))
                .collect(Collectors.joining("\n"));
        String tooNew = "0".equals(forecast.get("tooNew"))
                ? ""
                : "\nThe data of " + count(forecast.get("tooNew"), "block") + " would be too new to edit";
        return bundles + loss("Would lose ", forecast) + tooNew + problems(forecast);
    }

    static boolean hasProblems(Remote.Answer answer) {
        Props forecast = (Props) answer.value();
        return !problems(forecast).isEmpty() || !"0".equals(forecast.get("blocks"));
    }

    static String uninstalled(Remote.Answer answer, String name, boolean dryRun) {
        Props impact = (Props) answer.value();
        return dryRun
                ? "Uninstalling " + name + " would affect " + affected(impact)
                        + labelled("\nIt would suspend ", joined(impact, "dependents"))
                : "Uninstalled " + name + ", which affects " + affected(impact)
                        + labelled("\nSuspended until it returns: ", joined(impact, "dependents"));
    }

    static String bundle(String verb, Props bundle) {
        String provides = joined(bundle, "provides");
        return verb + " " + bundle.get("name") + " " + bundle.get("version")
                + (provides.isEmpty() ? "" : " (" + provides + ")") + problems(bundle);
    }

    private static String loss(String verb, Props change) {
        String types = joined(change, "lostTypes");
        return types.isEmpty() ? "" : "\n" + verb + types + ", which affects " + affected(change);
    }

    private static String affected(Props impact) {
        return count(impact.get("blocks"), "block") + " in " + count(impact.get("documents"), "document");
    }

    private static String problems(Props bundle) {
        return strings(bundle, "problems").map(problem -> "\n  ! " + problem).collect(Collectors.joining());
    }

    private static String labelled(String label, String text) {
        return text.isEmpty() ? "" : label + text;
    }

    private static String joined(Props object, String key) {
        return strings(object, key).collect(Collectors.joining(", "));
    }

    private static Stream<String> strings(Props object, String key) {
        return object.get(key) instanceof List<?> items ? items.stream().map(String::valueOf) : Stream.empty();
    }

    private static List<Props> objects(@Nullable Object list) {
        return list instanceof List<?> items
                ? items.stream().map(Props.class::cast).toList()
                : List.of();
    }

    private static boolean is(Props object, String key) {
        return "true".equals(object.get(key));
    }

    private static String columns(List<Props> bundles) {
        return "%-" + width(bundles, "name") + "s  %-" + width(bundles, "version") + "s  ";
    }

    private static int width(List<Props> bundles, String key) {
        return bundles.stream()
                .mapToInt(bundle -> String.valueOf(bundle.get(key)).length())
                .reduce(key.length(), Math::max);
    }

    private static String count(@Nullable Object number, String noun) {
        return number + " " + noun + (String.valueOf(number).equals("1") ? "" : "s");
    }
}
