import { h } from "../dom.js";
import { moveCommands, openBlockMenu, selectedIds } from "./block-menu.js";
import { edge } from "./blocks.js";

/** @import {Surface} from "./surface.js" */

/** How far the pointer moves, in pixels, before a press is a drag. */
const DRAG_DISTANCE = 5;

/**
 * The buttons beside the block under the pointer: one adds a block, the other selects, drags and opens the menu.
 * @param {Surface} surface
 */
export function attachHandle(surface) {
  const { sync, view, sheet } = surface;
  let blockId = "";
  const grip = h(
    "button",
    { "aria-label": "Block menu", title: "Click for the menu, drag to move, Shift+click to select more", tabindex: -1 },
    "⠿",
  );
  const plus = h("button", { "aria-label": "Add a block below", tabindex: -1 }, "+");
  const handle = h(
    "div",
    { class: "handle", hidden: true, onmousedown: (event) => event.preventDefault() },
    plus,
    grip,
  );
  const marker = h("div", { class: "drop-marker", hidden: true });
  sheet.append(handle, marker);

  /** @param {number} y Margins belong to no block, so this looks a little further down too. */
  const blockAt = (y) => {
    const x = view.dom.getBoundingClientRect().right - 8;
    const found = [0, 12, 24]
      .flatMap((below) => document.elementsFromPoint(x, y + below))
      .find((element) => element.matches(".block"));
    return found instanceof HTMLElement ? found : null;
  };

  /** @param {boolean} extend */
  const selectBlock = (extend) => {
    const { blocks, selection } = sync.shown;
    const block = blocks.get(blockId);
    if (!block || (!extend && selection.blocks.includes(blockId))) return;
    const range = { anchor: extend ? selection.anchor : edge(block, "start"), focus: edge(block, "start"), blocks: [] };
    sync.select({ ...range, anchor: range.focus, blocks: selectedIds({ blocks, selection: range }, true) });
  };

  sheet.addEventListener("mousemove", (event) => {
    const dom = event.buttons ? null : blockAt(event.clientY);
    if (!dom) return;
    const [box, origin] = [dom.getBoundingClientRect(), sheet.getBoundingClientRect()];
    blockId = dom.dataset.block ?? "";
    handle.hidden = false;
    handle.style.top = `${box.top - origin.top}px`;
    handle.style.left = `${box.left - origin.left}px`;
  });
  sheet.addEventListener("mouseleave", () => (handle.hidden = true));
  view.dom.addEventListener("beforeinput", () => (handle.hidden = true));

  plus.addEventListener("click", () => {
    view.focus();
    sync.run(({ blocks }) => [
      { name: "insertBlock", type: "Paragraph", at: blocks.endOfChildren(blocks.indexOf(blockId)), focus: true },
    ]);
    view.dom.dispatchEvent(new InputEvent("beforeinput", { inputType: "insertText", data: "/", cancelable: true }));
  });

  grip.addEventListener("pointerdown", (start) => {
    view.focus();
    selectBlock(start.shiftKey);
    grip.setPointerCapture(start.pointerId);
    /** @type {{id: string, below: boolean} | null} */
    let target = null;
    grip.onpointermove = (move) => {
      const dom = target || Math.abs(move.clientY - start.clientY) > DRAG_DISTANCE ? blockAt(move.clientY) : null;
      if (!dom) return;
      const box = dom.getBoundingClientRect();
      target = { id: dom.dataset.block ?? "", below: move.clientY > box.top + box.height / 2 };
      marker.hidden = false;
      marker.style.top = `${(target.below ? box.bottom : box.top) - sheet.getBoundingClientRect().top}px`;
    };
    grip.onpointerup = () => {
      grip.onpointermove = null;
      marker.hidden = true;
      const dropped = target;
      if (dropped)
        sync.run((state) =>
          moveCommands(
            state.blocks,
            selectedIds(state, false),
            state.blocks.indexOf(dropped.id) + Number(dropped.below),
          ),
        );
      else if (!start.shiftKey) openBlockMenu(surface, grip.getBoundingClientRect());
    };
  });
}
