package dev.quoin.plugin.common;

import dev.quoin.api.html.HtmlElement;
import dev.quoin.api.html.Tag;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.Prop;
import dev.quoin.api.model.Props;

/** The {@code sizes} prop of an image, a video or an embed, in pixels. Zero is no size. */
public final class Sizes {
    public static final Prop<Integer> WIDTH = Prop.ofInt("width", 0);
    public static final Prop<Integer> HEIGHT = Prop.ofInt("height", 0);

    public static final Prop<Integer> MAX_WIDTH =
            Prop.ofInt("maxWidth", Integer.MAX_VALUE).label("Greatest width, in pixels");
    public static final Prop<Integer> MIN_WIDTH = Prop.ofInt("minWidth", 0).label("Least width, in pixels");

    private Sizes() {}

    public static Props of(int width, int height) {
        return Props.of(WIDTH, width).with(HEIGHT, height);
    }

    /** The sizes to draw. An element's own {@code width} and {@code height} come before its {@code sizes}. */
    public static Props of(Element element, Prop<Props> sizes) {
        return element.get(WIDTH) > 0 || element.get(HEIGHT) > 0
                ? of(element.get(WIDTH), element.get(HEIGHT))
                : element.get(sizes);
    }

    /** An element with changes laid over its sizes, and with nothing left that would come before them. */
    public static Element resize(Element element, Prop<Props> sizes, Props changes) {
        return element.withOnlyProps(element.props()
                .without(WIDTH.name())
                .without(HEIGHT.name())
                .with(sizes, of(element, sizes).with(changes)));
    }

    public static Props read(HtmlElement element) {
        return of(element.intAttr("width").orElse(0), element.intAttr("height").orElse(0));
    }

    /** The sizes scaled to lie within the options {@code minWidth} and {@code maxWidth}. */
    public static Props fit(Props sizes, Props options) {
        int width = sizes.get(WIDTH);
        int fitted = Math.min(Math.max(width, options.get(MIN_WIDTH)), options.get(MAX_WIDTH));
        return width <= 0 || fitted == width ? sizes : of(fitted, (int) ((long) sizes.get(HEIGHT) * fitted / width));
    }

    public static Tag apply(Tag tag, Props sizes, Props options) {
        Props fitted = fit(sizes, options);
        return tag.attr("width", fitted.get(WIDTH) > 0 ? fitted.get(WIDTH) : null)
                .attr("height", fitted.get(HEIGHT) > 0 ? fitted.get(HEIGHT) : null);
    }
}
