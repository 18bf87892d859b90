import { sameLine } from "./blocks.js";

/** @import {Json, Point} from "quoin" */

/**
 * The units that the JSON format's nodes count as.
 * @param {Json[]} nodes
 * @returns {number}
 */
function length(nodes) {
  return nodes.reduce((sum, node) => {
    if (!node.children) return sum + node.text.length;
    return sum + (node.plainText !== undefined || /void/i.test(node.props?.nodeType) ? 1 : length(node.children) || 1);
  }, 0);
}

/**
 * @param {Point} point
 * @param {Point} at
 * @param {number} removed
 * @param {number} inserted
 */
function replaced(point, at, removed, inserted) {
  if (!sameLine(point, at) || point.offset <= at.offset) return point;
  return { ...point, offset: Math.max(point.offset - removed, at.offset) + inserted };
}

/**
 * Where a point is after an operation, by the server's rules. One whose line has gone stays, for the caller to mend.
 * @param {Point} point
 * @param {Json} operation
 * @returns {Point}
 */
export function mapPoint(point, operation) {
  const at = /** @type {Point} */ (operation);
  switch (operation.type) {
    case "replace_text":
      return replaced(point, at, length(operation.removed), length(operation.inserted));
    case "move_text": {
      const into = point.offset - at.offset;
      return sameLine(point, at) && (into > 0 || point.offset === 0) && into >= 0 && into <= operation.length
        ? { ...operation.to, offset: operation.to.offset + into }
        : replaced(replaced(point, at, operation.length, 0), operation.to, 0, operation.length);
    }
    case "move_element": {
      const [from, to] = operation.pair;
      return sameLine({ ...point, path: point.path.slice(0, from.path.length) }, from)
        ? { ...point, path: [...to.path, ...point.path.slice(from.path.length)] }
        : operation.pair.reduce(mapPoint, point);
    }
    case "insert_element":
    case "remove_element": {
      const level = at.path.length - 1;
      const by = operation.type === "insert_element" ? 1 : -1;
      const beside = sameLine({ ...point, path: point.path.slice(0, level) }, { ...at, path: at.path.slice(0, level) });
      return beside && point.path[level] >= at.path[level] + (by < 0 ? 1 : 0)
        ? { ...point, path: point.path.with(level, point.path[level] + by) }
        : point;
    }
    default:
      return point;
  }
}

/**
 * A change's operations, with one step for an element that is removed and at once inserted again.
 * @param {Json[]} operations
 * @returns {Json[]}
 */
export function steps(operations) {
  /** @type {(removal?: Json, insertion?: Json) => boolean} */
  const moves = (removal, insertion) =>
    removal?.type === "remove_element" &&
    insertion?.type === "insert_element" &&
    removal.blockId === insertion.blockId &&
    removal.element.id === insertion.element.id;
  return operations.flatMap((operation, i) => {
    if (moves(operations[i - 1], operation)) return [];
    return moves(operation, operations[i + 1]) ? { type: "move_element", pair: operations.slice(i, i + 2) } : operation;
  });
}

/**
 * A selection after an operation. It does not grow over text that is put in at its start.
 * @template {{anchor: Point, focus: Point}} S
 * @param {S} selection
 * @param {Json} operation
 * @param {import("./blocks.js").Blocks} blocks
 * @returns {S}
 */
export function mapSelection(selection, operation, blocks) {
  const at = /** @type {Point} */ (operation);
  /** @type {(point: Point, other: Point) => Point} */
  const map = (point, other) =>
    operation.type === "replace_text" &&
    sameLine(point, at) &&
    point.offset === at.offset &&
    precedes(point, other, blocks)
      ? { ...point, offset: point.offset + length(operation.inserted) }
      : mapPoint(point, operation);
  return {
    ...selection,
    anchor: map(selection.anchor, selection.focus),
    focus: map(selection.focus, selection.anchor),
  };
}

/**
 * @param {Point} point
 * @param {Point} other
 * @param {import("./blocks.js").Blocks} blocks
 */
function precedes(point, other, blocks) {
  const [one, two] = [point, other].map(({ blockId, path, offset }) => [blocks.indexOf(blockId), ...path, offset]);
  const level = one.findIndex((number, i) => number !== two[i]);
  return level >= 0 && one[level] < two[level];
}

/**
 * The order of blocks after an operation. A new block is a blank until its view is put in.
 * @param {import("./blocks.js").Blocks} blocks
 * @param {Json} operation
 */
export function reorder(blocks, { type, blockId: id, index, from, to }) {
  const blank = { id, type: "", depth: 0, value: [] };
  if (type === "insert_block") return blocks.splice(index, 0, blank);
  if (type === "move_block") return blocks.splice(from, 1).splice(to, 0, blank);
  return type === "delete_block" ? blocks.splice(index, 1) : blocks;
}
