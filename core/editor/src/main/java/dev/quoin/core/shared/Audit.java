package dev.quoin.core.shared;

import dev.quoin.api.Subscription;
import dev.quoin.api.model.Props;
import dev.quoin.core.shared.json.Json;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Logs who changed the host: {@code action=stop bundle=com.example.note version=1.0.0 outcome=done by="…"}. */
public final class Audit {
    private static final Logger LOG = LoggerFactory.getLogger("dev.quoin.audit");
    private static final Pattern BARE = Pattern.compile("[\\w.-]+");
    private static final ThreadLocal<@Nullable String> ACTOR = new ThreadLocal<>();

    private Audit() {}

    /** Until this is closed, what this thread changes is put down to the actor. */
    public static Subscription actAs(String actor) {
        ACTOR.set(actor);
        return ACTOR::remove;
    }

    public static void done(String action, Props subject) {
        LOG.info(line(action, subject.with("outcome", "done")));
    }

    public static void failed(String action, Props subject, String reason) {
        LOG.warn(line(action, subject.with("outcome", "failed").with("reason", reason)));
    }

    /** Values are quoted as JSON, so that none can break the line or pass for another field. */
    private static String line(String action, Props fields) {
        var line = new StringJoiner(" ").add("action=" + action);
        fields.with("by", Objects.requireNonNullElse(ACTOR.get(), "code in the host's process"))
                .forEach((key, value) -> line.add(
                        key + "=" + (BARE.matcher(String.valueOf(value)).matches() ? value : Json.write(value))));
        return line.toString();
    }
}
