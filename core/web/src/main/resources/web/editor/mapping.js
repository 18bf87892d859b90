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
