import { linesOf, units } from "../blocks.js";

/** @import {Point} from "quoin" */

/**
 * Where a text is in a document, whatever its case.
 * @param {import("../blocks.js").Blocks} blocks
 * @param {string} text
 * @returns {{anchor: Point, focus: Point}[]}
 */
export function search(blocks, text) {
  const pattern = new RegExp(text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"), "giu");
  return (text ? blocks.all() : []).flatMap(linesOf).flatMap(({ line, start }) =>
    [...units(line).matchAll(pattern)].map(({ index, 0: found }) => ({
      anchor: { ...start, offset: index },
      focus: { ...start, offset: index + found.length },
    })),
  );
}
