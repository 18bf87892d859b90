package dev.quoin.plugin.common;

import static dev.quoin.api.html.Html.tag;

import dev.quoin.api.html.Tag;
import dev.quoin.api.model.Prop;
import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.Resource;
import java.net.URL;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** The sites whose pages can be shown in a frame, and how an address of theirs becomes the frame's. */
public final class Frames {
    public static final Prop<String> URL = Prop.ofUrl("url");

    private record Site(String name, Pattern page, String frame) {
        Site(String name, String page, String frame) {
            this(name, Pattern.compile("https?://(?:www\\.|m\\.)?" + page), frame);
        }
    }

    private static final List<Site> SITES = List.of(
            new Site(
                    "youtube",
                    "(?:youtu\\.be/|youtube(?:-nocookie)?\\.com/(?:watch\\?(?:[^#]*&)?v=|embed/|shorts/|live/))([\\w-]+)",
                    "https://www.youtube-nocookie.com/embed/%s"),
            new Site("vimeo", "(?:player\\.)?vimeo\\.com/(?:video/)?(\\d+)", "https://player.vimeo.com/video/%s"),
            new Site(
                    "dailymotion",
                    "dailymotion\\.com/(?:embed/)?video/(\\w+)",
                    "https://www.dailymotion.com/embed/video/%s"),
            new Site("loom", "loom\\.com/(?:share|embed)/(\\w+)", "https://www.loom.com/embed/%s"),
            new Site(
                    "figma",
                    "(?:embed\\.)?figma\\.com/((?:file|design|proto|board)/\\w+)",
                    "https://embed.figma.com/%s?embed-host=quoin"),
            new Site("codepen", "codepen\\.io/([\\w-]+)/(?:pen|embed)/(\\w+)", "https://codepen.io/%s/embed/%s"),
            new Site(
                    "codesandbox",
                    "codesandbox\\.io/(?:s|embed|p/sandbox)/([\\w-]+)",
                    "https://codesandbox.io/embed/%s"),
            new Site(
                    "spotify",
                    "open\\.spotify\\.com/(?:embed/)?((?:track|album|playlist|episode|show|artist)/\\w+)",
                    "https://open.spotify.com/embed/%s"),
            new Site(
                    "twitter",
                    "(?:twitter|x)\\.com/\\w+/status/(\\d+)",
                    "https://platform.twitter.com/embed/Tweet.html?id=%s"),
            new Site("instagram", "instagram\\.com/((?:p|reel)/[\\w-]+)", "https://www.instagram.com/%s/embed"));

    private Frames() {}

    /** The {@code provider} prop for an address of a known site: its type, id, url and embedUrl. */
    public static Optional<Props> provider(String address) {
        for (Site site : SITES) {
            Matcher match = site.page().matcher(address);
            if (match.lookingAt()) {
                Object[] parts = IntStream.rangeClosed(1, match.groupCount())
                        .mapToObj(match::group)
                        .toArray();
                return Optional.of(Props.of("type", site.name(), "id", match.group(match.groupCount()))
                        .with(URL, address)
                        .with("embedUrl", site.frame().formatted(parts)));
            }
        }
        return Optional.empty();
    }

    /** A frame with its address as a link under it. The frame's own is derived anew, and never taken from a document. */
    public static Optional<Tag> draw(String address, Props sizes, Props options) {
        return provider(address)
                .map(provider -> tag("figure")
                        .addClass("q-frame")
                        .add(Sizes.apply(tag("iframe"), sizes, options)
                                .attr("src", provider.get("embedUrl"))
                                .attr("title", "Embedded from " + provider.get("type"))
                                .attr("loading", "lazy")
                                .attr("allowfullscreen", true))
                        .add(tag("figcaption").add(link(address))));
    }

    public static Tag link(String address) {
        return tag("a").attr("href", address).add(address);
    }

    public static Resource stylesheet() {
        return Resource.of(Frames.class, "frames.css");
    }
}
