package dev.quoin.plugin.video;

import static dev.quoin.api.html.Html.tag;

import dev.quoin.api.html.Html;
import dev.quoin.api.html.Tag;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.Prop;
import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.ElementSpec;
import dev.quoin.api.plugin.Plugin;
import dev.quoin.api.plugin.PluginSpec;
import dev.quoin.api.plugin.RenderContext;
import dev.quoin.api.plugin.Resource;
import dev.quoin.plugin.common.FileOptions;
import dev.quoin.plugin.common.Frames;
import dev.quoin.plugin.common.Sizes;
import java.util.List;
import java.util.Locale;
import org.osgi.service.component.annotations.Component;

/** A video file, or one on a site such as YouTube. */
@Component
public final class VideoPlugin implements Plugin {
    private static final Prop<String> SRC = Prop.ofUrl("src").label("Address");
    private static final Prop<String> POSTER = Prop.ofUrl("poster").optional().label("Poster");
    private static final Prop<Props> SIZES = Prop.ofObject("sizes", Sizes.of(0, 0));
    private static final Prop<Props> PROVIDER =
            Prop.ofObject("provider", Props.EMPTY).startsNull();
    private static final Prop<Props> SETTINGS = Prop.ofObject(
            "settings",
            Props.of("controls", true, "loop", false).with("muted", false).with("autoPlay", false));

    @Override
    public PluginSpec spec() {
        return PluginSpec.block("Video")
                .display("Video", "Upload or link a video")
                .icon("▶")
                .declareOptions(Sizes.MIN_WIDTH, Sizes.MAX_WIDTH, FileOptions.MAX_SIZE, FileOptions.ACCEPT)
                .symbol("video")
                .keywords("movie", "film", "mp4")
                .stylesheet(Frames.stylesheet())
                .module(Resource.of(Sizes.class, "upload.js"))
                .root(ElementSpec.voidBlock("video")
                        .prop(
                                SRC,
                                POSTER,
                                SIZES,
                                PROVIDER,
                                SETTINGS,
                                Prop.ofString("srcSet", "").startsNull().hidden(),
                                Prop.ofColor("bgColor", "").startsNull().hidden(),
                                Prop.ofString("fit", "").startsNull().hidden())
                        .toPlainText(VideoPlugin::address)
                        .render((video, content, context) -> Frames.draw(
                                        address(video), Sizes.of(video, SIZES), context.options())
                                .orElseGet(() -> player(video, context)))
                        .renderEmail((video, content, context) -> address(video).isEmpty()
                                ? Html.NONE
                                : tag("p").add("▶ ").add(Frames.link(address(video))))
                        .readHtml(
                                "video",
                                video -> Props.of(
                                                SRC,
                                                video.find("source")
                                                        .filter(source -> !video.hasAttr("src"))
                                                        .orElse(video)
                                                        .attr("src"))
                                        .with(SIZES, Sizes.read(video))))
                .accepts(accepts -> accepts.fileTypes("video/*")
                        .domain(address -> String.valueOf(address.getPath()).matches("(?i).*\\.(mp4|webm|ogv|mov)")))
                .initializeDataFromFragment(
                        fragment -> fromText(Inlines.plainText(fragment).strip()))
                .initializeDataFromFile((editor, files) ->
                        Props.of(SRC, editor.upload(files.get(0)).url()))
                .build();
    }

    private static String address(Element video) {
        return video.get(SRC).isEmpty() ? video.get(PROVIDER).get(Frames.URL) : video.get(SRC);
    }

    /** The address inside the tag is what shows where video cannot play. */
    private static Tag player(Element video, RenderContext context) {
        Tag player = Sizes.apply(tag("video"), Sizes.of(video, SIZES), context.options())
                .attrIfAny("src", address(video))
                .attrIfAny("poster", video.get(POSTER));
        for (String setting : List.of("controls", "loop", "muted", "autoPlay")) {
            player = player.attr(
                    setting.toLowerCase(Locale.ROOT),
                    Boolean.TRUE.equals(video.get(SETTINGS).get(setting)));
        }
        return tag("figure").addClass("q-frame").add(player.add(address(video)));
    }

    private static Props fromText(String text) {
        Props props = text.isEmpty() ? Props.EMPTY : Props.of(SRC, text);
        return Frames.provider(text)
                .map(provider -> props.with(PROVIDER, provider))
                .orElse(props);
    }
}
