import { ask } from "../dialogs.js";
import { h, place } from "../dom.js";
import { host } from "../host.js";
import { openMenu, perform } from "../menu.js";
import { isCaret, sameLine, slice } from "./blocks.js";

/** @import {MarkInfo} from "quoin" */
/** @import {Surface} from "./surface.js" */

/** Short faces for well-known marks. Any other shows its title. */
const FACES = new Map(
  Object.entries({
    bold: "B",
    italic: "I",
    underline: "U",
    strike: "S",
    code: "<>",
    superscript: "x²",
    subscript: "x₂",
    highlight: "A",
  }),
);

const COLOURS = {
  Red: ["#d1383d", "#fecaca"],
  Yellow: ["#a66a00", "#fef08a"],
  Green: ["#1f8a4c", "#bbf7d0"],
  Blue: ["#2f6fde", "#bfdbfe"],
  Purple: ["#9550d9", "#e9d5ff"],
};

/**
 * Asks for an inline type's props, and puts one around the selection or at the caret.
 * @param {Surface} surface
 * @param {string} type
 */
export async function addInline({ sync, view }, type) {
  const plugin = host.plugins.find((each) => each.type === type);
  if (!plugin) return;
  const [root] = plugin.elements;
  const fields = root.props.filter((prop) => prop.label);
  const props = fields.length > 0 ? await ask(plugin.title, fields, {}) : {};
  view.focus();
  const text =
    root.nodeType === "inline" && isCaret(sync.shown.selection)
      ? String(Object.values(props ?? {})[0] ?? plugin.title)
      : undefined;
  if (props) sync.run({ name: `${type}.insert${type}`, props, text });
}

/**
 * @param {Surface} surface
 * @param {string} key
 */
function colourActions({ sync }, key) {
  /** @type {(label: string, value: object | false) => import("quoin").Action} */
  const action = (label, value) => ({ label, run: () => sync.run({ name: "addMark", key, value }) });
  return [
    ...Object.entries(COLOURS).map(([name, [color]]) => action(`${name} text`, { color })),
    ...Object.entries(COLOURS).map(([name, [, backgroundColor]]) => action(`${name} background`, { backgroundColor })),
    action("No colour", false),
  ];
}

/**
 * The bar of marks and links that floats over selected text.
 * @param {Surface} surface
 */
export function attachToolbar(surface) {
  const { sync, view } = surface;
  const bar = h("div", {
    class: "bar panel",
    role: "toolbar",
    "aria-label": "Format",
    hidden: true,
    onmousedown: (event) => event.preventDefault(),
  });
  surface.sheet.append(bar);

  /** @param {MarkInfo} mark */
  const markButton = ({ key, title, hotkeys }) => {
    const { blocks, selection } = sync.shown;
    const { anchor, focus } = selection;
    const runs = sameLine(anchor, focus)
      ? slice(
          blocks.line(focus)?.runs ?? [],
          Math.min(anchor.offset, focus.offset),
          Math.max(anchor.offset, focus.offset),
        )
      : [];
    const pressed = runs.length > 0 && runs.every((run) => run.wraps.some((wrap) => wrap.mark === key));
    const button = h(
      "button",
      { "aria-label": title, title: [title, ...hotkeys].join("  "), "aria-pressed": String(pressed), "data-mark": key },
      FACES.get(key) ?? title,
    );
    button.onclick = () =>
      key === "highlight"
        ? openMenu("Colour", colourActions(surface, key), button.getBoundingClientRect())
        : sync.run({ name: "toggleMark", key });
    return button;
  };

  const update = () => {
    const { blocks, selection } = sync.shown;
    const verbatim = host.elements.get(blocks.line(selection.focus)?.type ?? "")?.info.verbatim;
    bar.hidden =
      isCaret(selection) || selection.blocks.length > 0 || "node" in view.state.selection || Boolean(verbatim);
    if (bar.hidden) return;
    const wrappers = host.plugins.filter(
      ({ elements: [root] }) => root.nodeType === "inline" && root.props.some((prop) => prop.label),
    );
    const buttons = [
      ...host.marks.map(markButton),
      ...wrappers.map(({ type, title }) =>
        h("button", { onclick: () => perform({ label: title, run: () => addInline(surface, type) }) }, title),
      ),
    ];
    // A button that is replaced between a press and its release gets no click.
    if (buttons.map((button) => button.outerHTML).join("") !== bar.innerHTML) bar.replaceChildren(...buttons);
    place(bar, surface.caretRect(), true);
  };
  surface.addEventListener("draw", update);
  addEventListener("scroll", update, { signal: surface.signal });
}
