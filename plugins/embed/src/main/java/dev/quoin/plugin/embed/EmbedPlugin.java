package dev.quoin.plugin.embed;

import static dev.quoin.api.QuoinException.invalid;
import static dev.quoin.api.html.Html.tag;

import dev.quoin.api.html.Html;
import dev.quoin.api.html.Tag;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.Prop;
import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.Arguments;
import dev.quoin.api.plugin.ElementSpec;
import dev.quoin.api.plugin.Plugin;
import dev.quoin.api.plugin.PluginSpec;
import dev.quoin.api.plugin.Resource;
import dev.quoin.plugin.common.Frames;
import dev.quoin.plugin.common.Sizes;
import org.osgi.service.component.annotations.Component;

/** A page of another site: in a frame where the site is a known one, and otherwise as a link card. */
@Component
public final class EmbedPlugin implements Plugin {
    private static final Prop<Props> PROVIDER =
            Prop.ofObject("provider", Props.EMPTY).startsNull();
    private static final Prop<Props> SIZES = Prop.ofObject("sizes", Sizes.of(650, 400));

    @Override
    public PluginSpec spec() {
        return PluginSpec.block("Embed")
                .display("Embed", "Show YouTube, Figma, CodePen and more")
                .icon("⧉")
                .declareOptions(Sizes.MIN_WIDTH, Sizes.MAX_WIDTH)
                .symbol("app-window")
                .keywords(
                        "youtube", "vimeo", "twitter", "instagram", "figma", "codepen", "spotify", "iframe", "bookmark")
                .stylesheet(Frames.stylesheet())
                .module(Resource.of(getClass(), "embed.js"))
                .root(ElementSpec.voidBlock("embed")
                        .prop(PROVIDER, SIZES)
                        .toPlainText(EmbedPlugin::address)
                        .render((embed, content, context) -> Frames.draw(
                                        address(embed), Sizes.of(embed, SIZES), context.options())
                                .orElseGet(() -> card(address(embed))))
                        .renderEmail((embed, content, context) ->
                                address(embed).isEmpty() ? Html.NONE : tag("p").add(Frames.link(address(embed))))
                        .readHtml("iframe", frame -> isAddress(frame.attr("src")) ? from(frame.attr("src")) : null))
                .accepts(accepts -> accepts.domain(
                        address -> Frames.provider(address.toString()).isPresent()))
                .initializeDataFromFragment(fragment -> Inlines.isEmpty(fragment)
                        ? Props.EMPTY
                        : from(Inlines.plainText(fragment).strip()))
                .command(
                        "insertEmbedFromUrl",
                        (editor, arguments) -> editor.execute(
                                "Embed.insertEmbed", arguments.values().with("props", from(url(arguments)))))
                .edit("updateEmbedUrl", (embed, arguments) -> embed.with(from(url(arguments.addressedBy()))))
                .edit(
                        "updateEmbedSizes",
                        (embed, arguments) -> Sizes.resize(
                                embed, SIZES, arguments.addressedBy().get("sizes", SIZES)))
                .command(
                        "isValidEmbedUrl",
                        (editor, arguments) ->
                                Frames.provider(arguments.string("url")).isPresent())
                .command(
                        "parseUrl",
                        (editor, arguments) ->
                                Frames.provider(arguments.string("url")).orElse(null))
                .build();
    }

    private static Tag card(String address) {
        return tag("div")
                .addClass("q-card")
                .add(address.isEmpty() ? tag("span").add("Nothing is embedded yet") : Frames.link(address));
    }

    private static String address(Element embed) {
        return embed.get(PROVIDER).get(Frames.URL);
    }

    private static Props from(String address) {
        return Props.of(
                PROVIDER,
                Frames.provider(address).orElse(Props.of("type", "link").with(Frames.URL, address)));
    }

    private static String url(Arguments arguments) {
        if (!isAddress(arguments.string("url"))) {
            throw invalid("\"" + arguments.string("url") + "\" is not an http or https address");
        }
        return arguments.string("url");
    }

    private static boolean isAddress(String text) {
        return text.matches("(?i)https?://\\S+");
    }
}
