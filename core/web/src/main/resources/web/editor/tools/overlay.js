import { h } from "../../dom.js";
import { aroundSelection } from "../modules.js";

/** @import {Surface} from "../view/surface.js" */

/**
 * The layer in which modules draw over the elements around the caret, as Table does its handles.
 * @param {Surface} surface
 */
export function attachOverlay(surface) {
  const layer = h("div", { class: "overlay", onmousedown: (event) => event.preventDefault() });
  surface.sheet.append(layer);

  const update = () => {
    const { target } = surface.pointer;
    if (target instanceof Node && layer.contains(target)) return;
    layer.replaceChildren();
    aroundSelection(surface, ({ overlay }) => overlay?.bind(null, layer));
  };
  surface.addEventListener("draw", update);
  for (const type of ["scroll", "resize"]) addEventListener(type, update, { capture: true, signal: surface.signal });
}
