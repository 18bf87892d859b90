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

/** @param {import("quoin").ElementContext} context */
async function askCaption({ element, ask, update }) {
  const changed = await ask("Caption", [{ name: "caption", label: "Caption", kind: "string" }], element.props);
  if (changed && "caption" in changed) update(changed);
}

/** @type {import("quoin").PluginModule} */
export default () => ({
  mount(dom, context) {
    const { editable, element, update } = context;
    const image = dom.querySelector("img");
    if (!image || !editable) return;
    dom.querySelector("figcaption")?.addEventListener("click", () => askCaption(context));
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
  actions(context) {
    const { element, update, getElementRect } = context;
    /** @param {number} factor */
    const scale = (factor) => {
      const { width = 0, height = 0 } = element.props.width ? element.props : (element.props.sizes ?? {});
      const now = width || (getElementRect()?.width ?? NARROWEST);
      update({
        ...cleared(element.props),
        sizes: { width: Math.max(NARROWEST, Math.round(now * factor)), height: Math.round(height * factor) },
      });
    };
    return [
      { label: "Caption", symbol: "captions", run: () => askCaption(context) },
      { label: "Smaller", symbol: "zoom-out", run: () => scale(0.8) },
      { label: "Larger", symbol: "zoom-in", run: () => scale(1.25) },
    ];
  },
});
