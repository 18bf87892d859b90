import { caret, edge, isCaret, sameLine, slice, units } from "./blocks.js";

/** @import {Command, ElementView, Point, Run, Selection} from "quoin" */
/** @import {Blocks} from "./blocks.js" */

/** @typedef {{blocks: Blocks, selection: Selection}} State */

/**
 * Something that the person did and the server has not confirmed yet.
 * @typedef {object} Intent
 * @property {Command | ((state: State) => Command[])} [command] A function waits for all before it to be confirmed.
 * @property {Selection} [select]
 * @property {[number, number]} [shift] A selection as distances from the caret, which holds whatever came of the keys before.
 * @property {(result: any) => void} [resolve]
 * @property {boolean} [query] Whether the command changes nothing.
 * @property {boolean} [unguessed] Whether the page shows nothing for it.
 */

const graphemes = new Intl.Segmenter();

/**
 * A guess at what an intent does, to show until the server says. Shortcuts and plugins' keys are not guessed at.
 * @param {State} state
 * @param {Intent} intent
 * @param {(line: ElementView) => boolean} isVerbatim
 * @returns {State}
 */
export function predict(state, { command, select, shift }, isVerbatim) {
  const { blocks, selection } = state;
  if (select)
    return {
      blocks,
      selection: { ...select, anchor: blocks.nearest(select.anchor), focus: blocks.nearest(select.focus) },
    };
  if (shift) {
    const [anchor, focus] = shift.map((by) =>
      blocks.nearest({ ...selection.focus, offset: selection.focus.offset + by }),
    );
    return { blocks, selection: { anchor, focus, blocks: [] } };
  }
  const line = blocks.line(selection.focus);
  if (typeof command !== "object" || !line?.runs || selection.blocks.length > 0) return state;
  if (command.name === "typeText" || command.name === "insertText") return replace(state, line, command.text);
  if (command.keys === "Backspace") return backspace(state, line);
  if (command.keys === "Enter" && selection.focus.path.length === 1 && !isVerbatim(line))
    return split(replace(state, line, ""));
  return command.keys === "Enter" || command.keys === "Shift+Enter" ? replace(state, line, "\n") : state;
}

/** @param {Intent[]} intents */
export function typedSinceLastKey(intents) {
  return intents.reduce((typed, { command, query }) => {
    if (query) return typed;
    if (typeof command !== "object") return "";
    if (command.name === "typeText") return typed + command.text;
    return command.keys === "Backspace" ? typed.slice(0, -1) : "";
  }, "");
}

/**
 * @param {State} state
 * @param {ElementView} line
 * @param {string} text
 */
function replace({ blocks, selection: { anchor, focus } }, { runs = [] }, text) {
  const other = sameLine(anchor, focus) ? anchor.offset : focus.offset;
  const [from, to] = [Math.min(other, focus.offset), Math.max(other, focus.offset)];
  const [before, after] = [slice(runs, 0, from), slice(runs, to)];
  const wraps =
    (before.at(-1) ?? after[0])?.wraps.filter(
      (wrap) => wrap.mark || (from > 0 && after[0]?.wraps.some(({ id }) => id === wrap.id)),
    ) ?? [];
  return {
    blocks: withRuns(blocks, focus, [...before, ...(text ? [{ text, wraps }] : []), ...after]),
    selection: caret({ ...focus, offset: from + text.length }),
  };
}

/**
 * @param {State} state
 * @param {ElementView} line
 */
function backspace(state, line) {
  const { focus } = state.selection;
  if (!isCaret(state.selection)) return replace(state, line, "");
  const offset = graphemes.segment(units(line)).containing(focus.offset - 1)?.index ?? 0;
  return replace({ ...state, selection: { ...state.selection, anchor: { ...focus, offset } } }, line, "");
}

/** @param {State} state */
function split(state) {
  const { blocks, selection } = state;
  const found = blocks.locate(selection.focus.blockId);
  if (!found) return state;
  const [line] = found.block.value;
  const tail = slice(line.runs ?? [], selection.focus.offset);
  // The text that moves on keeps its look, and so does a list. After anything else comes a paragraph.
  const continues = tail.length > 0 || line.frame.includes("<li");
  const id = `unconfirmed-${found.block.id}-${blocks.size}`;
  const element = continues
    ? { ...line, id, runs: tail }
    : { id, type: "paragraph", props: {}, frame: "<p data-slot></p>", runs: [] };
  const added = { id, type: continues ? found.block.type : "Paragraph", depth: found.block.depth, value: [element] };
  const head = withRuns(blocks, selection.focus, slice(line.runs ?? [], 0, selection.focus.offset));
  return { blocks: head.splice(found.index + 1, 0, added), selection: caret(edge(added, "start")) };
}

/**
 * @param {Blocks} blocks
 * @param {Point} point
 * @param {Run[]} runs
 */
function withRuns(blocks, { blockId, path }, runs) {
  /** @type {(level: ElementView[], depth: number) => ElementView[]} */
  const change = (level, depth) => {
    const element = level[path[depth]];
    return level.with(
      path[depth],
      element.children ? { ...element, children: change(element.children, depth + 1) } : { ...element, runs },
    );
  };
  const block = blocks.get(blockId);
  return block ? blocks.put({ ...block, value: change(block.value, 0) }) : blocks;
}
