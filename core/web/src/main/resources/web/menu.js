import { toast } from "./dialogs.js";
import { h, icon, iconButton, place } from "./dom.js";

/** @import {Action} from "quoin" */

/** @type {(() => void) | null} */
let closeOpen = null;

export function closeMenu() {
  closeOpen?.();
}

/** @param {{left: number, top: number, bottom: number}} at */
export function moveMenu(at) {
  const menu = document.getElementById("menu");
  if (menu) place(menu, at);
}

/** @param {Action} action */
export async function perform(action) {
  try {
    await action.run();
  } catch (error) {
    toast(error);
  }
}

/**
 * Opens a list of actions. The focus stays where it is, so that typing goes on while the arrow keys choose.
 * @param {string} label
 * @param {Action[]} actions
 * @param {{left: number, top: number, bottom: number}} at
 * @param {{keyless?: boolean, onHighlight?: (index: number) => void, onClose?: () => void}} [options] It is keyless
 *   if the caller takes the keys itself.
 * @returns {(index: number) => void} What highlights an action.
 */
export function openMenu(label, actions, at, { keyless, onHighlight, onClose } = {}) {
  closeMenu();
  const owner = document.activeElement;
  const open = new AbortController();
  /** @param {Action} action */
  const choose = (action) => {
    closeMenu();
    perform(action);
  };
  const items = actions.map((action, i) =>
    h(
      "div",
      { role: "option", id: `menu-item-${i}`, onclick: () => choose(action), onmousemove: () => hover(i) },
      faceOf(action),
      h("span", {}, action.label, action.detail && h("small", {}, action.detail)),
      action.keys && h("kbd", { "aria-hidden": "true" }, action.keys),
    ),
  );
  const menu = h(
    "div",
    { class: "menu panel", id: "menu", role: "listbox", "aria-label": label, tabindex: 0 },
    ...items,
  );
  let active = 0;
  /** @param {number} index */
  const activate = (index) => {
    active = ((index % items.length) + items.length) % items.length;
    items.forEach((item, i) => item.setAttribute("aria-selected", String(i === active)));
    if (owner?.matches("[role=textbox]")) owner.setAttribute("aria-activedescendant", items[active].id);
  };
  /** @param {number} index */
  const hover = (index) => {
    activate(index);
    onHighlight?.(index);
  };
  /** @param {number} index */
  const highlight = (index) => {
    hover(index);
    items[active].scrollIntoView({ block: "nearest" });
  };
  /** @type {Record<string, () => void>} */
  const keys = {
    ArrowDown: () => highlight(active + 1),
    ArrowUp: () => highlight(active - 1),
    Enter: () => choose(actions[active]),
    Escape: closeMenu,
  };
  /** @param {KeyboardEvent} event */
  const onKey = (event) => {
    if (Object.hasOwn(keys, event.key) && !event.isComposing) {
      event.preventDefault();
      event.stopPropagation();
      keys[event.key]();
    } else closeMenu();
  };
  menu.addEventListener("mousedown", (event) => event.preventDefault());
  if (!keyless) document.addEventListener("keydown", onKey, { capture: true, signal: open.signal });
  document.addEventListener("mousedown", (event) => event.composedPath().includes(menu) || closeMenu(), {
    signal: open.signal,
  });
  closeOpen = () => {
    closeOpen = null;
    open.abort();
    menu.remove();
    owner?.removeAttribute("aria-activedescendant");
    onClose?.();
  };
  document.body.append(menu);
  place(menu, at);
  activate(0);
  return highlight;
}

/** @param {Action} action */
function faceOf({ symbol, swatch, icon: characters }) {
  const face = h(
    "span",
    { class: swatch ? "icon swatch" : "icon", "aria-hidden": "true" },
    symbol ? icon(symbol) : swatch ? "A" : characters,
  );
  Object.assign(face.style, { color: swatch?.color ?? "", backgroundColor: swatch?.backgroundColor ?? "" });
  return symbol || swatch || characters !== undefined ? face : null;
}

/**
 * A button that opens a menu.
 * @param {string} symbol
 * @param {string} label
 * @param {() => Action[]} actions
 */
export function menuButton(symbol, label, actions) {
  const button = iconButton(symbol, label, { "aria-haspopup": "listbox" });
  button.addEventListener("click", () => openMenu(label, actions(), button.getBoundingClientRect()));
  return button;
}
