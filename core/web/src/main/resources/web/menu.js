import { toast } from "./dialogs.js";
import { h, place } from "./dom.js";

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
 * @param {() => void} [onEscape]
 */
export function openMenu(label, actions, at, onEscape) {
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
      { role: "option", id: `menu-item-${i}`, onclick: () => choose(action), onmousemove: () => activate(i) },
      action.icon !== undefined && h("span", { class: "icon", "aria-hidden": "true" }, action.icon),
      h("span", {}, action.label, action.detail && h("small", {}, action.detail)),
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
    active = (index + items.length) % items.length;
    items.forEach((item, i) => item.setAttribute("aria-selected", String(i === active)));
    if (owner?.matches("[role=textbox]")) owner.setAttribute("aria-activedescendant", items[active].id);
  };
  /** @param {number} by */
  const step = (by) => {
    activate(active + by);
    items[active].scrollIntoView({ block: "nearest" });
  };
  /** @type {Record<string, () => void>} */
  const keys = {
    ArrowDown: () => step(1),
    ArrowUp: () => step(-1),
    Enter: () => choose(actions[active]),
    Escape() {
      closeMenu();
      onEscape?.();
    },
  };
  /** @param {KeyboardEvent} event */
  const onKey = (event) => {
    if (Object.hasOwn(keys, event.key) && !event.isComposing) {
      event.preventDefault();
      event.stopPropagation();
      keys[event.key]();
    } else if (!onEscape) closeMenu();
  };
  menu.addEventListener("mousedown", (event) => event.preventDefault());
  document.addEventListener("keydown", onKey, { capture: true, signal: open.signal });
  document.addEventListener("mousedown", (event) => event.composedPath().includes(menu) || closeMenu(), {
    signal: open.signal,
  });
  closeOpen = () => {
    closeOpen = null;
    open.abort();
    menu.remove();
    owner?.removeAttribute("aria-activedescendant");
  };
  document.body.append(menu);
  place(menu, at);
  activate(0);
}

/**
 * A button that opens a menu.
 * @param {string} text
 * @param {string} label
 * @param {() => Action[]} actions
 */
export function menuButton(text, label, actions) {
  const button = h("button", { "aria-label": label, "aria-haspopup": "listbox" }, text);
  button.addEventListener("click", () => openMenu(label, actions(), button.getBoundingClientRect()));
  return button;
}
