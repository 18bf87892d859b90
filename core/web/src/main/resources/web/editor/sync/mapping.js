import { sameLine } from "../blocks.js";

/** @import {Json, Point} from "quoin" */
/** @import {Blocks} from "../blocks.js" */

/**
 * The units that the JSON format's nodes count as.
 * @param {Json[]} nodes
 * @returns {number}
 */
export function length(nodes) {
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
 * @param {number} side
 */
function replaced(point, at, removed, inserted, side) {
  if (!sameLine(point, at) || point.offset < at.offset || (point.offset === at.offset && side <= 0)) return point;
  return { ...point, offset: Math.max(point.offset - removed, at.offset) + inserted };
}

/**
 * Where a point is after an operation, by the server's rules. One whose line has gone stays, for the caller to mend.
 * @param {Point} point
 * @param {Json} operation
 * @param {number} side Positive if the point stays with the character after it, and not with the one before.
 * @returns {Point}
 */
export function mapPoint(point, operation, side = -1) {
  const at = /** @type {Point} */ (operation);
  switch (operation.type) {
    case "replace_text":
      return replaced(point, at, length(operation.removed), length(operation.inserted), side);
    case "move_text": {
      const into = point.offset - at.offset;
      const carried =
        side > 0
          ? into >= 0 && into < operation.length
          : (into > 0 || (into === 0 && point.offset === 0)) && into <= operation.length;
      return sameLine(point, at) && carried
        ? { ...operation.to, offset: operation.to.offset + into }
        : replaced(replaced(point, at, operation.length, 0, side), operation.to, 0, operation.length, side);
    }
    case "move_element": {
      const [from, to] = operation.pair;
      return sameLine({ ...point, path: point.path.slice(0, from.path.length) }, from)
        ? { ...point, path: [...to.path, ...point.path.slice(from.path.length)] }
        : mapPoint(mapPoint(point, from), to);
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
export function withMoves(operations) {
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
 * @param {Blocks} blocks
 * @returns {S}
 */
export function mapSelection(selection, operation, blocks) {
  const order = blocks.compare(selection.anchor, selection.focus);
  return {
    ...selection,
    anchor: mapPoint(selection.anchor, operation, -order),
    focus: mapPoint(selection.focus, operation, order),
  };
}

/**
 * Whether an operation puts content inside a range.
 * @param {{anchor: Point, focus: Point}} range As it is before the operation.
 * @param {Json} operation
 * @param {Blocks} blocks
 */
export function entersRange(range, operation, blocks) {
  const [start, end] = blocks.ordered(range);
  if (operation.type === "insert_block" || operation.type === "move_block") {
    const gap = operation.index ?? operation.to + Number(operation.from < operation.to);
    return blocks.indexOf(start.blockId) < gap && gap <= blocks.indexOf(end.blockId);
  }
  const adds = operation.type === "insert_element" || (operation.inserted && length(operation.inserted) > 0);
  const at = operation.type === "move_text" ? operation.to : adds ? { offset: 0, ...operation } : null;
  return at !== null && blocks.compare(start, at) < 0 && blocks.compare(at, end) < 0;
}

/**
 * The order of blocks after an operation. A new block is a blank until its view is put in.
 * @param {Blocks} blocks
 * @param {Json} operation
 */
export function reorder(blocks, { type, blockId: id, index, from, to }) {
  const blank = { id, type: "", depth: 0, value: [] };
  if (type === "insert_block") return blocks.splice(index, 0, blank);
  if (type === "move_block") return blocks.splice(from, 1).splice(to, 0, blank);
  return type === "delete_block" ? blocks.splice(index, 1) : blocks;
}
