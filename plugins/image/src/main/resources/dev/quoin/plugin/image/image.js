const NARROWEST = 40;

/**
 * @param {HTMLImageElement} image
 * @param {number} wanted
 */
function sized(image, wanted) {
  const width = Math.max(NARROWEST, Math.round(wanted));
  return {
    sizes: { width, height: image.naturalWidth ? Math.round((width * image.naturalHeight) / image.naturalWidth) : 0 },
  };
}

/**
 * The props that would be drawn in place of new sizes, cleared.
 * @param {Record<string, unknown>} props
 */
const cleared = (props) => (props.width || props.height ? { width: null, height: null } : {});

/** @type {import("quoin").PluginModule} */
export default () => ({
  mount(dom, { editable, element, update }) {
    const image = dom.querySelector("img");
    if (!image || !editable) return;
    const grip = Object.assign(document.createElement("span"), { className: "resize-grip", title: "Drag to resize" });
    image.after(grip);
    grip.addEventListener("pointerdown", (start) => {
      start.preventDefault();
      grip.setPointerCapture(start.pointerId);
      const from = image.width - start.clientX;
      grip.onpointermove = (move) => (image.width = sized(image, from + move.clientX).sizes.width);
      grip.onpointerup = () => {
        grip.onpointermove = null;
        update({ ...cleared(element.props), ...sized(image, image.width) });
      };
    });
  },
  actions: ({ element, update, getElementRect }) =>
    Object.entries({ Smaller: 0.8, Larger: 1.25 }).map(([label, factor]) => ({
      label,
      run() {
        const { width = 0, height = 0 } = element.props.width ? element.props : (element.props.sizes ?? {});
        const now = width || (getElementRect()?.width ?? NARROWEST);
        update({
          ...cleared(element.props),
          sizes: { width: Math.max(NARROWEST, Math.round(now * factor)), height: Math.round(height * factor) },
        });
      },
    })),
});
