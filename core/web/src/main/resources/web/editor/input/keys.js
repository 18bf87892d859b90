import { host } from "../../host.js";
import { isCaret } from "../blocks.js";
import { editorContext, safely } from "../modules.js";
import { openBlockMenu } from "../tools/block-menu.js";
import { moved } from "../view/motion.js";
import { chordOf, motionOf } from "./chords.js";

/** @import {Command} from "quoin" */
/** @import {Motion} from "../view/motion.js" */
/** @import {Surface} from "../view/surface.js" */
/** @import {Suggestions} from "./suggestions.js" */

const EDITOR_KEYS =
  /^((Shift\+|Ctrl\+)?Enter|Backspace|Delete|(Shift\+)?Tab|Escape|Ctrl\+([ADYZ]|Shift\+(Z|ArrowUp|ArrowDown)))$/;

/** What keyboards without key events, and the browser's own menus, ask for. */
const KEYS_BY_INPUT = new Map([
  ["insertParagraph", "Enter"],
  ["insertLineBreak", "Shift+Enter"],
  ["deleteContentBackward", "Backspace"],
  ["deleteContentForward", "Delete"],
  ["historyUndo", "Ctrl+Z"],
  ["historyRedo", "Ctrl+Y"],
]);

/** @type {(chords: string[], chord: string) => boolean} */
const includes = (chords, chord) => chords.some((each) => each.toLowerCase() === chord.toLowerCase());

/**
 * Queues a plan that moves the caret, with the place that it comes to in the page as the guess.
 * @param {Surface} surface
 * @param {Command & {motion: Motion}} plan
 */
export function moveCaret(surface, plan) {
  const { sync, view } = surface;
  const outcome = moved(surface, sync.shown, plan.motion);
  const width = view.dom.clientWidth;
  if (Array.isArray(outcome))
    return sync.add({ plan: { ...plan, width }, like: { name: "pressKey", keys: "Ctrl+Enter" } });
  const { selection, goal } = outcome;
  return sync.add({
    plan: { ...plan, width, goal, whole: selection.blocks.length > 0 },
    places: sync.placesOf(selection),
  });
}

/**
 * Turns keys and typing into intents. None of them depends on what the page shows.
 * @param {Surface} surface
 * @param {Suggestions} suggestions
 */
export function attachKeys(surface, suggestions) {
  const { view, sync } = surface;
  let afterEscape = false;

  /** @param {string} keys */
  const press = (keys) => suggestions.press(keys) || sync.run({ name: "pressKey", keys });

  /** @param {string} chord Returns whether the browser should do nothing more with it. */
  const handle = (chord) => {
    const motion = motionOf(chord);
    const owners = host.plugins
      .filter(({ keys }) => includes(keys, chord))
      .flatMap(({ elements }) => elements.map(({ type }) => type));
    const [hotkey] = [...host.elements.keys()].flatMap((type) => safely(type, ({ hotkeys }) => hotkeys?.[chord]));
    const isHotkey = [...host.plugins, ...host.marks].some(({ hotkeys }) => includes(hotkeys, chord));
    if (EDITOR_KEYS.test(chord) || isHotkey) press(chord);
    else if (motion) suggestions.press(chord) || moveCaret(surface, { name: "move", motion, keys: chord, owners });
    else if (chord === "Ctrl+/") openBlockMenu(surface, surface.caretRect());
    else if (hotkey) hotkey(editorContext(surface));
    else if (owners.length === 0 || /^(Shift\+)?.$/u.test(chord)) return false;
    else {
      // Outside the plugin's own elements the key is the browser's.
      const inside = sync.shown.blocks.around(sync.shown.selection).some(({ type }) => owners.includes(type));
      sync.add({ plan: { name: "move", keys: chord, owners } });
      return inside;
    }
    return true;
  };

  /** @param {KeyboardEvent} event */
  const onKey = (event) => {
    const forInputMethod = event.isComposing || event.keyCode === 229;
    if (forInputMethod || event.getModifierState("AltGraph") || event.target !== view.dom || event.key === "Shift")
      return;
    surface.composition.finish();
    surface.readPage();
    const chord = chordOf(event);
    // Escape and then Tab is the way out of the editor for those who use no mouse.
    const leaves = afterEscape && event.key === "Tab";
    afterEscape = chord === "Escape" && !suggestions.typed;
    if (chord && !leaves && handle(chord)) event.preventDefault();
  };

  /** @param {InputEvent} event */
  const onInput = (event) => {
    if (!event.cancelable || event.isComposing) return;
    event.preventDefault();
    surface.composition.finish();
    surface.readPage();
    const { inputType } = event;
    const keys = KEYS_BY_INPUT.get(inputType);
    const text = event.data ?? event.dataTransfer?.getData("text/plain");
    const [, reach, way] = /^delete(Word|SoftLine|HardLine)(Backward|Forward)$/.exec(inputType) ?? [];
    const [range] = event.getTargetRanges();
    if (keys) {
      press(keys);
    } else if (reach) {
      const motion = { by: reach === "Word" ? "word" : "rowEdge", direction: way === "Forward" ? 1 : -1, extend: true };
      erase(surface, /** @type {Motion} */ (motion));
    } else if (inputType === "insertReplacementText" && range && text) {
      // A spelling that the person chose for a word on the screen.
      surface.selectBetween(
        view.posAtDOM(range.startContainer, range.startOffset),
        view.posAtDOM(range.endContainer, range.endOffset),
      );
      sync.run({ name: "insertText", text });
    } else if (/^insert(Text|FromYank)$/.test(inputType) && text) {
      suggestions.type(text);
    } else if (inputType.startsWith("delete") && !isCaret(sync.shown.selection)) {
      press("Backspace");
    }
  };

  view.dom.addEventListener("keydown", onKey, true);
  view.dom.addEventListener("beforeinput", onInput);
  view.dom.addEventListener("mousedown", () => (afterEscape = false));
  view.setProps({
    // ProseMirror would act on some keys by itself, in the document as it is shown.
    handleDOMEvents: { keydown: () => true },
    handleClick(_view, _position, event) {
      const link = event.target instanceof Element ? event.target.closest("a[href]") : null;
      if (link instanceof HTMLAnchorElement && (event.ctrlKey || event.metaKey))
        window.open(link.href, "_blank", "noopener");
      return false;
    },
    // Where the selection is not plain text, ProseMirror takes a key before the browser sends any input event.
    handleKeyPress(_view, event) {
      const { selection } = view.state;
      const early = "node" in selection || !selection.$from.sameParent(selection.$to);
      const types = early && event.charCode >= 32 && !event.metaKey && (!event.ctrlKey || event.altKey);
      if (types) suggestions.type(event.key);
      return types;
    },
  });
}

/**
 * @param {Surface} surface
 * @param {Motion} motion
 */
function erase(surface, motion) {
  const { sync, view } = surface;
  const { blocks, selection } = sync.shown;
  const outcome = moved(surface, sync.shown, motion);
  const reach = Array.isArray(outcome) || !isCaret(selection) ? null : outcome.selection.focus;
  const sameLine = reach && blocks.line(reach) === blocks.line(selection.focus);
  const gone = "x".repeat(sameLine ? Math.abs(reach.offset - selection.focus.offset) : 0);
  const like = gone
    ? { name: "retype", [motion.direction < 0 ? "before" : "after"]: gone, text: "" }
    : { name: "pressKey", keys: motion.direction < 0 ? "Backspace" : "Delete" };
  sync.add({ plan: { name: "erase", motion, width: view.dom.clientWidth }, like });
}
