import { host } from "../host.js";
import { openBlockMenu } from "./block-menu.js";
import { caret, edge, isCaret, units } from "./blocks.js";
import { addInline } from "./toolbar.js";

/** @import {Surface} from "./surface.js" */

const EDITOR_KEYS = [
  "Enter",
  "Shift+Enter",
  "Ctrl+Enter",
  "Backspace",
  "Delete",
  "Tab",
  "Shift+Tab",
  "Ctrl+Z",
  "Ctrl+Y",
  "Ctrl+Shift+Z",
];

/** What keyboards without key events, and the browser's own menus, ask for. */
const KEYS_BY_INPUT = new Map([
  ["insertParagraph", "Enter"],
  ["insertLineBreak", "Shift+Enter"],
  ["deleteContentBackward", "Backspace"],
  ["deleteContentForward", "Delete"],
  ["historyUndo", "Ctrl+Z"],
  ["historyRedo", "Ctrl+Y"],
]);

/** @param {KeyboardEvent} event The keys as the server names them. Shift turns 8 into *, so digits go by their key. */
function chordOf(event) {
  const key = /^Digit(\d)$/.exec(event.code)?.[1] ?? event.key;
  const shift = event.shiftKey && key !== "Backspace";
  return `${event.ctrlKey || event.metaKey ? "Ctrl+" : ""}${event.altKey ? "Alt+" : ""}${shift ? "Shift+" : ""}${key[0]?.toUpperCase()}${key.slice(1)}`;
}

/**
 * Sends typing and the keys that edit to the server. Moving the caret is left to the browser.
 * @param {Surface} surface
 */
export function attachInput(surface) {
  const { view, sync } = surface;
  /** @param {string} keys */
  const press = (keys) => sync.run({ name: "pressKey", keys });

  /** @param {KeyboardEvent} event */
  const onKey = (event) => {
    if (event.isComposing || event.getModifierState("AltGraph") || event.target !== view.dom) return;
    surface.readPage();
    const chord = chordOf(event);
    const wholeBlocks = sync.shown.selection.blocks.length > 0;
    // Escape and then Tab is the way out of the editor for those who use no mouse.
    if (chord.endsWith("Tab") && wholeBlocks && sync.shown.selection.blocks.length === 1) return;
    if (chord === "Ctrl+/") openBlockMenu(surface, surface.caretRect());
    else if (chord === "Ctrl+K") addInline(surface, "Link");
    else if (chord === "Escape" || chord === "Ctrl+A" || EDITOR_KEYS.includes(chord)) press(chord);
    else if ([...host.plugins, ...host.marks].some(({ hotkeys }) => hotkeys.includes(chord))) press(chord);
    else return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };

  /** @param {InputEvent} event */
  const onInput = (event) => {
    if (!event.cancelable || event.isComposing || event.inputType === "insertReplacementText") return;
    event.preventDefault();
    surface.readPage();
    const keys = KEYS_BY_INPUT.get(event.inputType);
    const [range] = event.getTargetRanges();
    if (keys) press(keys);
    else if (event.inputType === "insertText" && event.data) sync.run({ name: "typeText", text: event.data });
    else if (event.inputType.startsWith("delete") && range) {
      // A word or a line, as far as the browser says that it reaches.
      surface.selectBetween(
        view.posAtDOM(range.startContainer, range.startOffset),
        view.posAtDOM(range.endContainer, range.endOffset),
      );
      if (!isCaret(sync.shown.selection)) press("Backspace");
    }
  };

  view.dom.addEventListener("keydown", onKey, true);
  view.dom.addEventListener("beforeinput", onInput);
  // An input method cannot write over more than a line, so what is selected goes first.
  view.dom.addEventListener("compositionstart", () => isCaret(sync.shown.selection) || press("Backspace"), true);
  view.setProps({
    // Where the selection is not plain text, ProseMirror takes a key before the browser sends any input event.
    handleTextInput: (_view, _from, _to, text) => !view.composing && typedOverNode(surface, text),
    handleClick(_view, _position, event) {
      const link = event.target instanceof Element ? event.target.closest("a[href]") : null;
      if (link instanceof HTMLAnchorElement && (event.ctrlKey || event.metaKey))
        window.open(link.href, "_blank", "noopener");
      return false;
    },
  });
  surface.sheet.addEventListener("mousedown", (event) => {
    if (event.target === surface.sheet && event.clientY > view.dom.getBoundingClientRect().bottom) {
      event.preventDefault();
      continueAtEnd(surface);
    }
  });
}

/**
 * @param {Surface} surface
 * @param {string} text
 */
function typedOverNode({ view, sync }, text) {
  const { $from, $to } = view.state.selection;
  const takenEarly = "node" in view.state.selection || !$from.sameParent($to);
  if (takenEarly) sync.run({ name: "typeText", text });
  return takenEarly;
}

/** @param {Surface} surface A click below the last block gives a line to type in. */
function continueAtEnd({ sync, view }) {
  const { blocks } = sync.shown;
  const last = blocks.at(blocks.size - 1);
  if (last?.type === "Paragraph" && !units(last.value[0])) sync.select(caret(edge(last, "end")));
  else sync.run({ name: "insertBlock", type: "Paragraph", focus: true });
  view.focus();
}
