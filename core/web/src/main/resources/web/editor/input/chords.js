/** @import {Motion} from "../view/motion.js" */

export const IS_MAC = /Mac|iPhone|iPad/.test(navigator.platform);

const PUNCTUATION = new Map(
  Object.entries({ Period: ".", Comma: ",", Slash: "/", Semicolon: ";", BracketLeft: "[", BracketRight: "]" }),
);

/**
 * The keys as the host names them, where Ctrl is a Mac's Command. Null for a Mac's own Ctrl keys and the system's.
 * @param {KeyboardEvent} event
 */
export function chordOf(event) {
  if (IS_MAC ? event.ctrlKey : event.metaKey) return null;
  const ctrl = IS_MAC ? event.metaKey : event.ctrlKey;
  // Shift turns 8 into *, and a Russian layout turns B into и. Such keys go by their place on the keyboard.
  const foreign = (ctrl || event.altKey) && /^([^ -~]|Dead)$/u.test(event.key);
  const byPlace = (foreign ? /^(?:Key|Digit)(.)$/ : /^Digit(.)$/).exec(event.code)?.[1];
  const key = byPlace ?? ((foreign && PUNCTUATION.get(event.code)) || event.key);
  const shift = event.shiftKey && key !== "Backspace";
  return `${ctrl ? "Ctrl+" : ""}${event.altKey ? "Alt+" : ""}${shift ? "Shift+" : ""}${key[0]?.toUpperCase()}${key.slice(1)}`;
}

/** @param {string} chord As it is written on this person's keyboard. */
export function spell(chord) {
  return IS_MAC ? chord.replace("Ctrl+", "⌘").replace("Alt+", "⌥").replace("Shift+", "⇧") : chord;
}

/** @type {[string, string, Motion["by"]][]} The chords that go back and forth, and how far. */
const MOTIONS = [
  ["ArrowLeft", "ArrowRight", "character"],
  ["ArrowUp", "ArrowDown", "row"],
  ["PageUp", "PageDown", "page"],
  ["Home", "End", "rowEdge"],
  ["Ctrl+Home", "Ctrl+End", "document"],
  ["Ctrl+ArrowLeft", "Ctrl+ArrowRight", IS_MAC ? "rowEdge" : "word"],
  ["Ctrl+ArrowUp", "Ctrl+ArrowDown", IS_MAC ? "document" : "row"],
];
if (IS_MAC) MOTIONS.push(["Alt+ArrowLeft", "Alt+ArrowRight", "word"]);

/**
 * @param {string} chord
 * @returns {Motion | null}
 */
export function motionOf(chord) {
  const plain = chord.replace("Shift+", "");
  const [back, , by] = MOTIONS.find((entry) => entry[0] === plain || entry[1] === plain) ?? [];
  return by
    ? { by, direction: plain === back ? -1 : 1, extend: plain !== chord, visual: /Left|Right/.test(chord) }
    : null;
}
