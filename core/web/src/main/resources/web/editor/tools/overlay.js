import { h } from "../../dom.js";
import { contextsAtCaret, safely } from "../modules.js";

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
    const { blocks, selection } = surface.sync.shown;
    if (selection.blocks.length > 0) return;
    for (const context of contextsAtCaret(surface)) {
      safely(context.element.type, ({ overlay }) => {
        const dom = overlay && surface.elementDom(context.blockId, context.element.id);
        if (!dom) return;
        const [anchor, focus] = [selection.anchor, selection.focus].map((point) =>
          surface.elementDom(point.blockId, blocks.line(point)?.id ?? ""),
        );
        if (anchor && focus) overlay(layer, { dom, anchor, focus }, context);
      });
    }
  };
  surface.addEventListener("draw", update);
  for (const type of ["scroll", "resize"]) addEventListener(type, update, { capture: true, signal: surface.signal });
}
