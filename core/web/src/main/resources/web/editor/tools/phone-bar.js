import { isCaret } from "../blocks.js";
import { blockTools } from "./action-bar.js";
import { Bar } from "./bar.js";
import { onEachBlock, openBlockMenu } from "./block-menu.js";
import { lineBelow } from "./handle.js";
import { textTools } from "./toolbar.js";

/** @import {Suggestions} from "../input/suggestions.js" */
/** @import {Surface} from "../view/surface.js" */
/** @import {Tool} from "./bar.js" */

/** As in tools.css. */
const PHONE = "(max-width: 40rem), (pointer: coarse)";

/**
 * The bar above a phone's keyboard, for all that has a key or needs a hover elsewhere.
 * @param {Surface} surface
 * @param {Suggestions} suggestions
 */
export function attachPhoneBar(surface, suggestions) {
  const { sync, sheet, signal } = surface;
  const bar = new Bar("Editing", "phone-bar");
  sheet.append(bar.dom);
  const addBlock = () => {
    lineBelow(surface, "caret");
    suggestions.type("/");
  };
  /** @type {Tool[]} */
  const always = [
    { label: "New block", symbol: "plus", run: addBlock },
    { label: "This block", symbol: "ellipsis", run: () => openBlockMenu(surface, surface.caretRect()) },
    { label: "Undo", symbol: "undo-2", run: () => sync.run({ name: "undo" }) },
    { label: "Redo", symbol: "redo-2", run: () => sync.run({ name: "redo" }) },
    { label: "Indent", symbol: "indent-increase", run: onEachBlock(surface, { name: "increaseBlockDepth" }, false) },
    { label: "Outdent", symbol: "indent-decrease", run: onEachBlock(surface, { name: "decreaseBlockDepth" }, false) },
  ];
  const phone = matchMedia(PHONE);
  const tools = () =>
    isCaret(sync.shown.selection)
      ? [...always, ...blockTools(surface), ...textTools(surface)]
      : [...always, ...textTools(surface), ...blockTools(surface)];
  const update = () => bar.show(phone.matches ? tools() : []);
  surface.addEventListener("draw", update);
  phone.addEventListener("change", update, { signal });

  // Safari lays its keyboard over the page, where other browsers make the page shorter.
  const lift = () => {
    const { height = innerHeight, offsetTop = 0 } = visualViewport ?? {};
    bar.dom.style.bottom = `${Math.max(0, innerHeight - height - offsetTop)}px`;
  };
  for (const type of ["resize", "scroll"]) visualViewport?.addEventListener(type, lift, { signal });
}
