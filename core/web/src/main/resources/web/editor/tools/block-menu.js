import { host } from "../../host.js";
import { openMenu } from "../../menu.js";
import { spell } from "../input/chords.js";
import { actionsAtCaret } from "../modules.js";
import { NOTHING } from "../sync/guess.js";

/** @import {Action, Command} from "quoin" */
/** @import {Surface} from "../view/surface.js" */

/** @typedef {{left: number, top: number, bottom: number}} At */

/**
 * What runs a command on each selected block.
 * @param {Surface} surface
 * @param {Command} command
 */
export function onEachBlock({ sync }, command, withChildren = true) {
  const like = command.name === "deleteBlock" ? undefined : NOTHING;
  return () => sync.add({ plan: { name: "eachBlock", command, withChildren }, like });
}

/**
 * @param {Surface} surface
 * @param {At} at
 */
export function openTurnInto(surface, at) {
  // A type that cannot hold text would delete the block's.
  const types = host.plugins
    .filter(({ inline, elements: [root] }) => !inline && root.nodeType !== "void")
    .map(({ type, title, icon, symbol }) => ({
      label: title,
      icon,
      symbol,
      run: onEachBlock(surface, { name: "updateBlock", type }),
    }));
  openMenu("Turn into", types, at);
}

/**
 * The menu of the selected blocks. It follows them, since keys that are under way may change their type.
 * @param {Surface} surface
 * @param {At} at
 */
export function openBlockMenu(surface, at, active = 0) {
  const actions = blockActions(surface, at);
  const labels = (/** @type {Action[]} */ all) => all.map(({ label }) => label).join();
  const follow = () => labels(blockActions(surface, at)) === labels(actions) || openBlockMenu(surface, at, active);
  openMenu("Block", actions, at, {
    onHighlight: (index) => (active = index),
    onClose: () => surface.removeEventListener("draw", follow),
  })(active);
  surface.addEventListener("draw", follow);
}

/**
 * @param {Surface} surface
 * @param {At} at
 * @returns {Action[]}
 */
function blockActions(surface, at) {
  /** @type {(label: string, symbol: string, keys: string) => Action} */
  const byKey = (label, symbol, keys) => ({
    label,
    symbol,
    keys: spell(keys.replace("Arrow", "")),
    run: () => surface.sync.run({ name: "pressKey", keys }),
  });
  const alignments = ["left", "center", "right"].map((align) => ({
    label: `Align ${align}`,
    symbol: `align-${align}`,
    run: onEachBlock(surface, { name: "updateBlock", meta: { align } }),
  }));
  return [
    { label: "Turn into…", symbol: "repeat-2", run: () => openTurnInto(surface, at) },
    byKey("Duplicate", "copy", "Ctrl+D"),
    { label: "Delete", symbol: "trash-2", run: onEachBlock(surface, { name: "deleteBlock" }) },
    { label: "Indent", symbol: "indent-increase", run: onEachBlock(surface, { name: "increaseBlockDepth" }, false) },
    { label: "Outdent", symbol: "indent-decrease", run: onEachBlock(surface, { name: "decreaseBlockDepth" }, false) },
    { label: "Align…", symbol: "align-left", run: () => openMenu("Align", alignments, at) },
    byKey("Move up", "arrow-up", "Ctrl+Shift+ArrowUp"),
    byKey("Move down", "arrow-down", "Ctrl+Shift+ArrowDown"),
    ...actionsAtCaret(surface)
      .flatMap(({ own, settings }) => (settings ? [settings, ...own] : own))
      .map((action) => ({ icon: "", ...action })),
  ];
}
