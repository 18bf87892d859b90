import { host } from "../../host.js";
import { caret, edge, isCaret, isText, linesOf, sameLine, stepper, units } from "../blocks.js";
import { pointOf, selectionOf } from "./places.js";
import { Sketch } from "./sketch.js";

/** @import {Command} from "quoin" */
/** @import {Intent, State} from "./intents.js" */

/** What a plan is like that changes nothing on the screen. */
export const NOTHING = { name: "copy" };

/** Commands that leave the text and the caret as they are. */
const HARMLESS = /^(copy|toggleMark|addMark|removeMark|rename)$/;

/** Pasted text that is not Markdown, and so goes in as it is. */
const PLAIN = /^[\p{L}\p{N}][\p{L}\p{N} ,.;!?'"()]*$/u;

/**
 * What to show for an intent until the host answers. A wrong guess costs nothing but a flicker, since no input is read
 * against it: keys go to the host as they are, and clicks by the characters that they were on.
 * @param {State} state
 * @param {Intent} intent
 * @returns {State}
 */
export function guess(state, { id, commands, plan, places, like }) {
  const sketch = new Sketch(state, id);
  if (places && (plan?.name === "select" || plan?.name === "move" || plan?.motion)) {
    const points = places.map((place) => pointOf(state, place));
    const unsure = plan.name === "select" || state.unsure === undefined ? undefined : 0;
    return { ...state, selection: selectionOf(state, points, plan.whole), goal: plan.goal, unsure };
  }
  for (const command of like ? [like] : plan ? [plan] : (commands ?? [])) {
    if (!draw(sketch, command)) sketch.unsure = 0;
  }
  const { blocks, selection, unsure, operations } = sketch;
  const trace = operations.length > 0 ? { intent: id, operations, earlier: state.trace } : state.trace;
  return { blocks, selection, unsure, trace };
}

/**
 * Returns whether the caret's place is still known.
 * @param {Sketch} sketch
 * @param {Command} command
 * @returns {boolean}
 */
function draw(sketch, command) {
  const { name, text, data, keys, blockId, elementId, props } = command;
  if (name === "typeText" || name === "insertText") return !blockId && type(sketch, text);
  if (name === "paste")
    return !data["text/html"] && PLAIN.test(data["text/plain"] ?? "") && type(sketch, data["text/plain"]);
  if (name === "cut") return isCaret(sketch.selection) || erase(sketch, -1);
  if (name === "lineBelow") return lineBelow(sketch, blockId);
  if (name === "retype") return retype(sketch, command);
  if (name === "updateElement" && elementId) {
    sketch.updateElement(blockId, elementId, props);
    return true;
  }
  if (name === "setInline") return setInline(sketch, command);
  if (name === "pressKey") return KEYS.get(keys)?.(sketch) ?? host.marks.some(({ hotkeys }) => hotkeys.includes(keys));
  return HARMLESS.test(name);
}

/** @type {Map<string, (sketch: Sketch) => boolean>} */
const KEYS = new Map([
  ["Backspace", (sketch) => erase(sketch, -1)],
  ["Delete", (sketch) => erase(sketch, 1)],
  ["Enter", enter],
  ["Shift+Enter", (sketch) => type(sketch, "\n")],
  ["Ctrl+Enter", (sketch) => paragraphBelow(sketch) && false],
  ["Tab", (sketch) => tab(sketch, 1)],
  ["Shift+Tab", (sketch) => tab(sketch, -1)],
  ["Ctrl+A", selectLine],
  ["Escape", selectBlocks],
]);

/** @param {Sketch} sketch */
function around({ blocks, selection: { focus } }) {
  const found = blocks.locate(focus.blockId);
  const line = blocks.line(focus);
  return found && line && { ...found, line, focus, verbatim: host.elements.get(line.type)?.info.verbatim };
}

/**
 * @param {Sketch} sketch
 * @param {string} text
 */
function type(sketch, text) {
  if (!sketch.clear()) return false;
  sketch.replace(sketch.selection.focus, sketch.selection.focus.offset, text);
  if (sketch.unsure !== undefined) sketch.unsure += text.length;
  return true;
}

/**
 * @param {Sketch} sketch
 * @param {Command} command
 */
function retype(sketch, { before = "", after = "", text }) {
  if (!sketch.clear()) return false;
  const { focus } = sketch.selection;
  if (sketch.unsure === undefined && before.length <= focus.offset && before + after)
    sketch.replace({ ...focus, offset: focus.offset - before.length }, focus.offset + after.length, "");
  return type(sketch, text);
}

/**
 * @param {Sketch} sketch
 * @param {Command} command What a module expects of its own command.
 */
function setInline(sketch, { type: elementType, props, text = "" }) {
  const { blocks, selection } = sketch;
  const [start, end] = blocks.ordered(selection);
  const present = blocks.around(selection).find((element) => element.type === elementType);
  if (!sameLine(start, end) || selection.blocks.length > 0) return false;
  if (present && props) {
    sketch.updateElement(start.blockId, present.id, props);
  } else if (present) {
    sketch.rewrap({ ...start, offset: 0 }, Infinity, (wraps) => wraps.filter(({ id }) => id !== present.id));
  } else if (props) {
    const added = isCaret(selection) ? text : "";
    if (added) type(sketch, added);
    const wrap = { id: sketch.newId, type: elementType, props, frame: "<span data-slot></span>" };
    sketch.rewrap(start, end.offset + added.length, (wraps) => [wrap, ...wraps]);
  }
  return true;
}

/**
 * @param {Sketch} sketch
 * @param {number} direction
 */
function erase(sketch, direction) {
  const here = around(sketch);
  if (!here?.line.runs || sketch.selection.blocks.length > 0) return removeBlocks(sketch);
  if (!isCaret(sketch.selection)) return sketch.clear();
  const { block, index, line, focus } = here;
  const offset = stepper(line)(focus.offset, direction);
  if (sketch.unsure !== undefined) {
    // Only what was typed since is sure to be beside the caret.
    sketch.unsure -= focus.offset - offset;
    if (offset >= focus.offset || sketch.unsure < 0) return false;
  }
  const other = sketch.blocks.at(index + direction);
  if (offset !== focus.offset) {
    sketch.replace({ ...focus, offset: Math.min(offset, focus.offset) }, Math.max(offset, focus.offset), "");
  } else if (!isText(block)) {
    return true;
  } else if (direction < 0 && block.type !== "Paragraph") {
    sketch.toParagraph(block);
  } else if (other) {
    if (!isText(other)) return false;
    const [first, second] = direction < 0 ? [other, block] : [block, other];
    sketch.moveRest(edge(second, "start"), edge(first, "end"));
    sketch.removeBlock(second.id);
  }
  return true;
}

/** @param {Sketch} sketch */
function removeBlocks(sketch) {
  const ids = sketch.selection.blocks;
  if (ids.length === 0 || sketch.unsure !== undefined) return false;
  const [above, below] = [sketch.blocks.indexOf(ids[0]) - 1, sketch.blocks.indexOf(ids[ids.length - 1]) + 1].map(
    (index) => sketch.blocks.at(index),
  );
  const next = below ? edge(below, "start") : above && edge(above, "end");
  if (!next) return sketch.clear();
  ids.forEach((id) => sketch.removeBlock(id));
  sketch.selection = caret(next);
  return true;
}

/** @param {Sketch} sketch */
function enter(sketch) {
  if (sketch.selection.blocks.length > 0 || !around(sketch)?.line.runs) return paragraphBelow(sketch);
  const here = sketch.clear() && around(sketch);
  if (!here) return false;
  const { block, index, line, focus, verbatim } = here;
  if (verbatim || !isText(block)) return type(sketch, "\n") && false;
  const end = units(line).length;
  const inList = line.frame.includes("<li");
  if (end === 0 && inList) {
    if (block.depth > 0) sketch.blocks = sketch.blocks.put({ ...block, depth: block.depth - 1 });
    else sketch.toParagraph(block);
  } else if (focus.offset === 0 && end > 0) {
    sketch.insertBlock(index, block.depth, inList ? block : undefined);
  } else {
    const start = sketch.insertBlock(index + 1, block.depth, inList || focus.offset < end ? block : undefined);
    if (focus.offset < end) sketch.moveRest(focus, start);
    sketch.selection = caret(start);
  }
  return sketch.unsure === undefined;
}

/**
 * @param {Sketch} sketch
 * @param {string} blockId
 */
function lineBelow(sketch, blockId) {
  const found = sketch.blocks.locate(blockId);
  if (!found) return false;
  const { block, index } = found;
  const isOne = block.type === "Paragraph" && !units(block.value[0]);
  sketch.selection = caret(isOne ? edge(block, "start") : sketch.insertBlock(sketch.blocks.endOfChildren(index), 0));
  return true;
}

/** @param {Sketch} sketch */
function paragraphBelow(sketch) {
  const found = sketch.blocks.locate(sketch.selection.blocks.at(-1) ?? sketch.selection.focus.blockId);
  if (found) sketch.selection = caret(sketch.insertBlock(found.index + 1, found.block.depth));
  return true;
}

/**
 * @param {Sketch} sketch
 * @param {number} direction
 */
function tab(sketch, direction) {
  const here = around(sketch);
  if (!here || here.verbatim || sketch.unsure !== undefined) return false;
  const { block, index, focus } = here;
  if (isText(block)) {
    const above = sketch.blocks.at(index - 1);
    const nests = host.plugins.some(({ type, allowNesting }) => type === above?.type && allowNesting);
    const deepest = Math.max(block.depth, above ? above.depth + Number(nests) : 0);
    sketch.blocks = sketch.blocks.put({ ...block, depth: Math.max(0, Math.min(block.depth + direction, deepest)) });
    return true;
  }
  const lines = linesOf(block);
  const next = lines[lines.findIndex(({ start }) => sameLine(start, focus)) + direction];
  if (next) sketch.selection = caret({ ...next.start, offset: direction < 0 ? units(next.line).length : 0 });
  return next !== undefined;
}

/** @param {Sketch} sketch */
function selectLine(sketch) {
  const here = around(sketch);
  if (!here || sketch.unsure !== undefined) return false;
  const { anchor, focus, blocks } = sketch.selection;
  const end = units(here.line).length;
  const widens = blocks.length > 0 || !sameLine(anchor, focus) || Math.abs(anchor.offset - focus.offset) === end;
  if (!widens) {
    sketch.selection = { anchor: { ...focus, offset: 0 }, focus: { ...focus, offset: end }, blocks: [] };
  } else if (isText(here.block)) {
    const all = sketch.blocks.all();
    const range = { anchor: edge(all[0], "start"), focus: edge(all[all.length - 1], "end") };
    sketch.selection = { ...range, blocks: all.map(({ id }) => id) };
  }
  return !widens || isText(here.block);
}

/** @param {Sketch} sketch */
function selectBlocks(sketch) {
  const { selection } = sketch;
  sketch.selection = { ...selection, blocks: selection.blocks.length > 0 ? [] : sketch.blocks.spanned(selection) };
  return true;
}
