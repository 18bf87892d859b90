import { Decoration } from "prosemirror-view";
import { h } from "../dom.js";
import { units } from "./blocks.js";

/** @import {ElementView, Point} from "quoin" */
/** @import {Surface} from "./surface.js" */

const MOST_HITS = 500;

/**
 * @param {import("./blocks.js").Blocks} blocks
 * @param {string} text
 */
function search(blocks, text) {
  const pattern = new RegExp(text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"), "giu");
  /** @type {Point[]} */
  const hits = [];
  /** @type {(blockId: string, level: ElementView[], parent: number[]) => void} */
  const visit = (blockId, level, parent) =>
    level.forEach((element, i) => {
      const path = [...parent, i];
      if (element.children) visit(blockId, element.children, path);
      for (const { index: offset } of units(element).matchAll(pattern))
        if (hits.length < MOST_HITS) hits.push({ blockId, path, offset });
    });
  if (text) blocks.all().forEach((block) => visit(block.id, block.value, []));
  return hits;
}

/**
 * Finds text in the document. Returns what opens it, as Ctrl+F does.
 * @param {Surface} surface
 * @param {HTMLElement} bar
 */
export function attachFind(surface, bar) {
  const input = h("input", { type: "search", "aria-label": "Find in the document", placeholder: "Find" });
  const tally = h("span", { role: "status" });
  const box = h("div", { class: "find", hidden: true }, input, tally);
  bar.append(box);
  let current = 0;

  surface.decorators.push(() => {
    const hits = box.hidden ? [] : search(surface.sync.shown.blocks, input.value);
    current = hits.length > 0 ? (current + hits.length) % hits.length : 0;
    if (!box.hidden)
      tally.textContent =
        input.value &&
        (hits.length > 0 ? `${current + 1} of ${hits.length}${hits.length === MOST_HITS ? "+" : ""}` : "None");
    return hits.map((hit, i) =>
      Decoration.inline(surface.position(hit), surface.position(hit) + input.value.length, {
        class: i === current ? "hit current" : "hit",
      }),
    );
  });

  /** @param {number} index */
  const show = (index) => {
    current = index;
    surface.draw();
    surface.view.dom.querySelector(".hit.current")?.scrollIntoView({ block: "center" });
  };
  input.addEventListener("input", () => show(0));
  input.addEventListener("keydown", (event) => {
    if (event.key === "Enter") show(current + (event.shiftKey ? -1 : 1));
    if (event.key !== "Escape") return;
    box.hidden = true;
    surface.draw();
    surface.view.focus();
  });

  const open = () => {
    box.hidden = false;
    input.focus();
    input.select();
    surface.draw();
  };
  /** @param {KeyboardEvent} event */
  const onKey = (event) => {
    if ((event.ctrlKey || event.metaKey) && event.key === "f") {
      event.preventDefault();
      open();
    }
  };
  addEventListener("keydown", onKey, { signal: surface.signal });
  return open;
}
