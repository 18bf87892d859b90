import { h } from "../dom.js";
import { perform } from "../menu.js";
import { actionsAtCaret, safely } from "./modules.js";

/** @import {Action} from "quoin" */
/** @import {Surface} from "./surface.js" */

/**
 * The buttons that plugins offer for the block with the caret, at its upper edge.
 * @param {Surface} surface
 */
export function attachActionBar(surface) {
  const bar = h("div", {
    class: "bar panel block-actions",
    role: "toolbar",
    "aria-label": "Block",
    hidden: true,
    onmousedown: (event) => event.preventDefault(),
  });
  surface.sheet.append(bar);
  /** @type {Action[]} */
  let actions = [];
  /** @type {string[]} */
  let entered = [];

  surface.addEventListener("draw", () => {
    const around = actionsAtCaret(surface);
    // A text block's settings are in its menu, and would be in the way here.
    actions = around.flatMap(({ own, settings, nodeType }) =>
      settings && nodeType !== "block" ? [settings, ...own] : own,
    );
    const labels = actions.map((action) => action.label);
    if (labels.join("") !== bar.textContent)
      bar.replaceChildren(...labels.map((label, i) => h("button", { onclick: () => perform(actions[i]) }, label)));
    const dom = actions.length > 0 ? surface.blockDom(surface.sync.shown.selection.focus.blockId) : null;
    bar.hidden = !dom;
    if (dom) bar.style.top = `${dom.getBoundingClientRect().top - surface.sheet.getBoundingClientRect().top}px`;

    const before = entered;
    entered = around.map(({ context }) => context.element.id);
    for (const { context } of around) {
      if (!before.includes(context.element.id))
        queueMicrotask(() => safely(context.element.type, (behaviour) => behaviour.enter?.(context)));
    }
  });
}
