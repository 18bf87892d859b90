import { host } from "../host.js";
import { openMenu } from "../menu.js";
import { actionsAtCaret } from "./modules.js";

/** @import {Command} from "quoin" */
/** @import {Blocks} from "./blocks.js" */
/** @import {State} from "./prediction.js" */
/** @import {Surface} from "./surface.js" */

/**
 * The selected blocks in order, without those that a selected parent takes along.
 * @param {State} state
 * @param {boolean} withChildren
 */
export function selectedIds({ blocks, selection }, withChildren) {
  const ends = [selection.anchor, selection.focus].map((point) => blocks.indexOf(point.blockId));
  const spanned = Array.from({ length: Math.abs(ends[0] - ends[1]) + 1 }, (_, i) => Math.min(...ends) + i);
  const indexes =
    selection.blocks.length > 0 ? selection.blocks.map((id) => blocks.indexOf(id)).sort((a, b) => a - b) : spanned;
  let covered = 0;
  return indexes
    .filter((index) => withChildren || (index >= covered && (covered = blocks.endOfChildren(index))))
    .flatMap((index) => blocks.at(index)?.id ?? []);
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

/**
 * The menu of the selected blocks.
 * @param {Surface} surface
 * @param {{left: number, top: number, bottom: number}} at
 */
export async function openBlockMenu(surface, at) {
  // What the menu offers depends on the block's type, which keys that are under way may change.
  if (!surface.sync.isSaved) await surface.sync.run(() => []);
  /** @type {(label: string, command: Command, withChildren?: boolean) => import("quoin").Action} */
  const each = (label, command, withChildren = true) => ({
    label,
    run: () =>
      surface.sync.run((state) => selectedIds(state, withChildren).map((blockId) => ({ ...command, blockId }))),
  });
  /** @type {(label: string, down: boolean) => import("quoin").Action} */
  const move = (label, down) => ({
    label,
    run: () =>
      surface.sync.run((state) => {
        const { blocks } = state;
        const ids = selectedIds(state, false);
        const end = blocks.endOfChildren(blocks.indexOf(ids[ids.length - 1]));
        const gap = down ? end + 1 : blocks.indexOf(ids[0]) - 1;
        return gap < 0 || gap > blocks.size ? [] : moveCommands(blocks, ids, gap);
      }),
  });
  const types = host.plugins
    .filter((plugin) => !plugin.inline)
    .map(({ type, title, icon }) => ({ ...each(title, { name: "updateBlock", type }), icon }));
  const alignments = ["left", "center", "right"].map((align) =>
    each(`Align ${align}`, { name: "updateBlock", meta: { align } }),
  );
  const actions = [
    { label: "Turn into…", run: () => openMenu("Turn into", types, at) },
    each("Duplicate", { name: "duplicateBlock" }, false),
    each("Delete", { name: "deleteBlock" }),
    each("Indent", { name: "increaseBlockDepth" }, false),
    each("Outdent", { name: "decreaseBlockDepth" }, false),
    { label: "Align…", run: () => openMenu("Align", alignments, at) },
    move("Move up", false),
    move("Move down", true),
    ...actionsAtCaret(surface).flatMap(({ own, settings }) => (settings ? [settings, ...own] : own)),
  ];
  openMenu("Block", actions, at);
}
