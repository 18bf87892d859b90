import { sameLine, units } from "../blocks.js";
import { length, mapPoint } from "./mapping.js";

/** @import {Json, Point, Selection} from "quoin" */
/** @import {State, Trace} from "./intents.js" */

/**
 * A place that the person saw, named by the character beside it, so that it holds however wrong the guesses were. That
 * character is in the confirmed document (`point`), or a waiting intent types it (`intent` and `index`). An empty line
 * that a waiting intent makes has no `index`.
 * @typedef {object} Place
 * @property {number} side -1 for the character before, 1 for the one after, and 0 in a line that has none.
 * @property {Point} [point]
 * @property {string} [intent]
 * @property {number} [index]
 */

/**
 * @param {State} shown
 * @param {Point} seen
 * @param {number} leaning The side to name it by, where it has two.
 * @returns {Place}
 */
export function placeOf({ blocks, trace }, seen, leaning) {
  const line = blocks.line(seen);
  const end = line ? units(line).length : 0;
  const side = end === 0 ? 0 : seen.offset === 0 ? 1 : seen.offset === end ? -1 : leaning;
  let point = seen;
  for (let step = trace; step; step = step.earlier) {
    const { intent, operations } = step;
    if (side === 0 && operations.some(({ type, blockId }) => type === "insert_block" && blockId === point.blockId))
      return { side, intent };
    for (const operation of operations.toReversed()) {
      if (side !== 0 && holds(operation, operation.inserted, point, side))
        return { side, intent, index: point.offset - operation.offset };
      point = mapPoint(point, inverse(operation), side);
    }
  }
  return { side, point };
}

/**
 * Where a place is in a state, guessed or confirmed. The caret stands in for one that came to nothing.
 * @param {State} state
 * @param {Place} place
 */
export function pointOf({ blocks, selection, trace }, place) {
  /** @type {Trace[]} */
  const steps = [];
  for (let step = trace; step; step = step.earlier) steps.push(step);
  const { point } = steps.reduceRight((moved, { intent, operations }) => follow(moved, operations, intent), place);
  return blocks.nearest(point ?? selection.focus, blocks.indexOf(selection.focus.blockId));
}

/**
 * A place after a change.
 * @param {Place} place
 * @param {Json[]} operations
 * @param {string} [intent] The one that made the change.
 * @returns {Place}
 */
export function follow(place, operations, intent) {
  let { side, point, index } = place;
  if (!point && place.intent !== intent) return place;
  for (const operation of operations) {
    const { type, blockId, path, offset } = operation;
    if (point) {
      if (holds(operation, operation.removed, point, side)) side = -1;
      point = mapPoint(point, operation, side);
    } else if (index === undefined) {
      if (type === "insert_block") point = { blockId, path: [0], offset: 0 };
    } else if (type === "replace_text") {
      const typed = length(operation.inserted);
      if (side < 0 ? index <= typed : index < typed) point = { blockId, path, offset: offset + index };
      else index -= typed;
    }
  }
  return point ? { side, point } : place;
}

/**
 * The selection that a `select` plan makes of its points: two ends, or a new focus alone.
 * @param {State} state
 * @param {Point[]} points
 * @param {boolean} [whole]
 * @returns {Selection}
 */
export function selectionOf({ blocks, selection }, points, whole) {
  const range = { anchor: points.at(-2) ?? selection.anchor, focus: points[points.length - 1] };
  return { ...range, blocks: whole ? blocks.spanned(range) : [] };
}

/**
 * Whether the character that a point is named by is among the nodes that an operation puts in or takes out.
 * @param {Json} operation
 * @param {Json[] | undefined} nodes
 * @param {Point} point
 * @param {number} side
 */
function holds(operation, nodes, point, side) {
  const into = point.offset - operation.offset - Number(side < 0);
  return nodes !== undefined && sameLine(point, /** @type {Point} */ (operation)) && into >= 0 && into < length(nodes);
}

/** @param {Json} operation One that a guess makes. */
function inverse(operation) {
  const { type, blockId, path, offset, removed, inserted, to } = operation;
  if (type === "move_text") return { ...operation, ...to, to: { blockId, path, offset } };
  return { ...operation, removed: inserted, inserted: removed };
}
