import { ceiling, place } from "../../dom.js";
import { actionsAtCaret, safely } from "../modules.js";
import { Bar } from "./bar.js";
import { isCaret } from "../blocks.js";

/** @import {Surface} from "../view/surface.js" */

/**
 * What plugins offer for the blocks around the caret. A text block's settings are in its menu, and would be in the way.
 * @param {Surface} surface
 */
export function blockTools(surface) {
  return actionsAtCaret(surface)
    .filter(({ inline }) => !inline)
    .flatMap(({ own, settings, nodeType }) => (settings && nodeType !== "block" ? [settings, ...own] : own))
    .map((action) => ({ ...action, worded: true }));
}

/**
 * The block's buttons, in the bar at the top where they cover nothing and stay in sight, and the card under a link or
 * another inline element.
 * @param {Surface} surface
 * @param {HTMLElement} slot
 */
export function attachActionBar(surface, slot) {
  const [bar, card] = [new Bar("Block", "block-actions"), new Bar("At the caret", "panel floating inline-card")];
  slot.append(bar.dom);
  surface.sheet.append(card.dom);
  /** @type {string[]} */
  let entered = [];

  const showCard = () => {
    const { sync, view, pointer } = surface;
    const inline = actionsAtCaret(surface).findLast((each) => each.inline);
    const wanted =
      view.hasFocus() && !pointer.press && (isCaret(sync.shown.selection) || "node" in view.state.selection);
    const at = surface.caretRect();
    const actions =
      inline && wanted && at.bottom > ceiling() && at.top < innerHeight
        ? [inline.settings ?? [], inline.own].flat()
        : [];
    card.show(actions.map((action, i) => ({ ...action, worded: i === 0 })));
    if (actions.length > 0) place(card.dom, { ...at, left: inline?.context.getElementRect()?.left ?? at.left });
  };
  const hasInline = () =>
    surface.sync.shown.blocks.around(surface.sync.shown.selection).length >
    surface.sync.shown.selection.focus.path.length;
  const updateCard = () => (hasInline() ? showCard() : card.show([]));

  surface.addEventListener("draw", () => {
    bar.show(blockTools(surface));
    updateCard();
    const before = entered;
    const around = actionsAtCaret(surface).map(({ context }) => context);
    entered = around.map(({ element }) => element.id);
    for (const context of around.filter(({ element }) => !before.includes(element.id)))
      queueMicrotask(() => safely(context.element.type, (behaviour) => behaviour.enter?.(context)));
  });
  addEventListener("scroll", updateCard, { signal: surface.signal });
  surface.view.dom.addEventListener("blur", () => card.show([]));
}
