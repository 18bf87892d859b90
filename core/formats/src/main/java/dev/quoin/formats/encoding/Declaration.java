package dev.quoin.formats.encoding;

import static dev.quoin.api.QuoinException.invalid;
import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.quoin.core.shared.encoding.Encoding;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/** The encoding that a page says it is in. */
final class Declaration {
    private static final int SAMPLE = 16_384;
    private static final Pattern IN_CONTENT = Pattern.compile("(?i)charset\\s*=\\s*[\"']?([^\\s;\"']+)");
    private static final Pattern IN_XML = Pattern.compile("^<\\?xml\\s[^>]*?encoding\\s*=\\s*[\"']([^\"']+)");

    private Declaration() {}

    /** For a page that is known not to be Unicode, so that a declaration of Unicode is out of date and is left out. */
    static Optional<Encoding> of(byte[] page) {
        String head = new String(page, 0, Math.min(page.length, SAMPLE), ISO_8859_1);
        return Jsoup.parse(head).select("meta").stream()
                .flatMap(meta -> label(meta).stream())
                .findFirst()
                .or(() -> find(IN_XML, head))
                .filter(label -> !label.matches("(?i)utf.*"))
                .map(label -> Encoding.find(label)
                        .orElseThrow(() ->
                                invalid("the page declares the unknown encoding \"" + label + "\": " + Legacy.ADVICE)))
                .filter(encoding -> !encoding.charset().name().startsWith("UTF"));
    }

    private static Optional<String> label(Element meta) {
        if (!meta.attr("charset").isBlank()) {
            return Optional.of(meta.attr("charset").strip());
        }
        return meta.attr("http-equiv").equalsIgnoreCase("content-type")
                ? find(IN_CONTENT, meta.attr("content"))
                : Optional.empty();
    }

    private static Optional<String> find(Pattern pattern, String text) {
        return pattern.matcher(text).results().findFirst().map(match -> match.group(1));
    }
}
