package dev.quoin.plugin.common.math.source;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A place in a formula's source. A token is a command or one character, and the empty string is the end. */
public final class Tokens {
    private static final Pattern TOKEN = Pattern.compile("\\\\[A-Za-z]+|\\\\?.\\p{M}{0,8}|$", Pattern.DOTALL);

    private final String source;
    private final Matcher matcher;
    private int at;

    public Tokens(String source) {
        this.source = source;
        this.matcher = TOKEN.matcher(source);
    }

    /** The next token after white space and comments. */
    public String peek() {
        skipSpace();
        return peekInText();
    }

    public String next() {
        skipSpace();
        return nextInText();
    }

    public boolean take(String token) {
        return peek().equals(token) && !next().isEmpty();
    }

    /** The next token, which may be white space. */
    public String peekInText() {
        while (source.startsWith("%", at)) {
            int end = source.indexOf('\n', at);
            at = end < 0 ? source.length() : end + 1;
        }
        String token = matcher.region(at, source.length()).lookingAt() ? matcher.group() : "";
        return token.length() == 2 && token.charAt(0) == '\\' && Character.isWhitespace(token.charAt(1))
                ? "\\ "
                : token;
    }

    public String nextInText() {
        String token = peekInText();
        at += token.length();
        return token;
    }

    public void skipSpace() {
        for (String token = peekInText(); !token.isEmpty() && token.isBlank(); token = peekInText()) {
            at += token.length();
        }
    }

    /** Takes what matches just here, with no white space before it. */
    public Optional<String> takeMatch(Pattern pattern) {
        Matcher match = pattern.matcher(source).region(at, source.length());
        if (!match.lookingAt()) {
            return Optional.empty();
        }
        at = match.end();
        return Optional.of(match.group());
    }

    /** An argument as it is written, without its braces. */
    public String verbatim() {
        String first = next();
        return first.equals("{") ? verbatimUntil("}") : first;
    }

    /** An argument in brackets as it is written, or the empty string. */
    public String option() {
        return take("[") ? verbatimUntil("]") : "";
    }

    /** All up to a token outside braces, which is taken too. */
    public String verbatimUntil(String closing) {
        var text = new StringBuilder();
        int open = 0;
        for (String token = nextInText();
                !token.isEmpty() && (open > 0 || !token.equals(closing));
                token = nextInText()) {
            open += token.equals("{") ? 1 : token.equals("}") ? -1 : 0;
            text.append(token);
        }
        return text.toString();
    }

    /** A command that has just been taken, with the arguments in braces that touch it. */
    public String asWritten(String command) {
        var text = new StringBuilder(command);
        while (peekInText().equals("{")) {
            text.append('{').append(verbatim()).append('}');
        }
        return text.toString();
    }
}
