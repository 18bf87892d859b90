/** @import {Blocks} from "../blocks.js" */
/** @import {State} from "../sync/intents.js" */

/**
 * The selected blocks in order, without those that a selected parent takes along.
 * @param {State} state
 * @param {boolean} withChildren
 */
export function selectedIds({ blocks, selection }, withChildren) {
  const ids = selection.blocks.length > 0 ? selection.blocks : blocks.spanned(selection);
  let covered = 0;
  return withChildren
    ? ids
    : ids.filter((id) => blocks.indexOf(id) >= covered && (covered = blocks.endOfChildren(blocks.indexOf(id))));
}

/**
 * The commands that move blocks, with their children, to the gap before an index.
 * @param {Blocks} blocks
 * @param {string[]} ids
 * @param {number} gap
 */
export function moveCommands(blocks, ids, gap) {
  const spans = ids.map((blockId) => ({
    blockId,
    from: blocks.indexOf(blockId),
    end: blocks.endOfChildren(blocks.indexOf(blockId)),
  }));
  if (spans.some(({ from, end }) => gap > from && gap < end)) return [];
  let next = gap;
  return spans.map(({ blockId, from, end }) => ({
    name: "moveBlock",
    blockId,
    to: from < gap ? gap - (end - from) : (next += end - from) - (end - from),
  }));
}
