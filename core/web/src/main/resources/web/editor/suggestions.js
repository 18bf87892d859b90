import { host } from "../host.js";
import { closeMenu, moveMenu, openMenu } from "../menu.js";
import { units } from "./blocks.js";
import { contextsAtCaret, safely, settingsAction } from "./modules.js";
import { addInline } from "./toolbar.js";

/** @import {Action, PluginInfo} from "quoin" */
/** @import {Surface} from "./surface.js" */

const TRIGGERED = /(?:^|\s)([^\s\w])([\p{L}\p{N}_+-]{0,30})$/u;

/**
 * The plugins that a query finds: those whose title begins with it first.
 * @param {string} query
 */
function matching(query) {
  const wanted = query.toLowerCase();
  /** @param {PluginInfo} plugin */
  const rank = ({ title, type, keywords }) =>
    [
      title.toLowerCase().startsWith(wanted),
      keywords.some((word) => word.startsWith(wanted)),
      `${title} ${type}`.toLowerCase().includes(wanted),
    ].indexOf(true);
  return host.plugins.filter((plugin) => rank(plugin) >= 0).sort((one, other) => rank(one) - rank(other));
}

/**
 * Turns the caret's line into a type if it is empty, and otherwise adds one below.
 * @param {Surface} surface
 * @param {PluginInfo} plugin
 */
async function add(surface, { type, inline, elements: [root] }) {
  const [trigger] = safely(root.type, (behaviour) => behaviour.picker?.trigger);
  if (inline) return trigger ? surface.sync.run({ name: "typeText", text: trigger }) : addInline(surface, type);
  await surface.sync.run(({ blocks, selection: { focus } }) => {
    const found = blocks.locate(focus.blockId);
    const line = blocks.line(focus);
    if (!found || !line) return [];
    const { id: blockId, depth } = found.block;
    if (focus.path.length > 1 && host.elements.get(blocks.trail(focus).at(-2)?.type ?? "")) {
      return [{ name: "insertElement", blockId, type: root.type, at: "selection", focus: true }];
    }
    return units(line)
      ? [
          {
            name: "insertBlock",
            type,
            at: blocks.endOfChildren(found.index),
            blockData: { meta: { depth } },
            focus: true,
          },
        ]
      : [
          { name: "updateBlock", blockId, type },
          { name: "focusBlock", blockId },
        ];
  });
  // A void block has nothing to type in, so its form is the way to fill it, unless its module has another.
  const context = contextsAtCaret(surface).at(-1);
  const unaided =
    safely(root.type, (behaviour) => behaviour.mount).length === 0 &&
    root.props.some((prop) => prop.label && !prop.default && prop.kind !== "boolean");
  if (root.nodeType === "void" && unaided && context?.element.type === root.type) await settingsAction(context)?.run();
}

/**
 * The slash menu, and the pickers of plugins' modules.
 * @param {Surface} surface
 */
export function attachSuggestions(surface) {
  const { sync } = surface;
  let typing = false;
  let offered = "";

  /**
   * @param {string} trigger
   * @param {string} query
   * @returns {Promise<Action[]> | Action[]}
   */
  const search = (trigger, query) => {
    if (trigger === "/") {
      return matching(query).map((plugin) => ({
        label: plugin.title,
        detail: plugin.description,
        icon: plugin.icon || plugin.title[0],
        run: () => add(surface, plugin),
      }));
    }
    const picker = [...host.elements.keys()]
      .flatMap((type) => safely(type, (behaviour) => behaviour.picker))
      .find((each) => each.trigger === trigger);
    const found = picker?.search(query, (name, args) => sync.query({ ...args, name }));
    return (
      found
        ?.then((choices) => choices.map(({ label, icon, command }) => ({ label, icon, run: () => sync.run(command) })))
        .catch(() => []) ?? []
    );
  };

  const update = async () => {
    const [, trigger = "", query = ""] = (typing && TRIGGERED.exec(sync.textBeforeCaret(40))) || [];
    const typed = trigger + query;
    if (typed === offered) return typed ? moveMenu(surface.caretRect()) : undefined;
    offered = typed;
    const pending = trigger ? search(trigger, query) : [];
    // The slash menu is there at once, so that a quick Enter finds it.
    const actions = Array.isArray(pending) ? pending : (closeMenu(), await pending);
    if (typed !== offered) return;
    if (actions.length === 0) return closeMenu();
    const replacing = actions.map((action) => ({
      ...action,
      run() {
        typing = false;
        Array.from(typed, () => sync.run({ name: "pressKey", keys: "Backspace" }));
        return action.run();
      },
    }));
    openMenu("Suggestions", replacing, surface.caretRect(), () => (typing = false));
  };

  surface.view.dom.addEventListener("beforeinput", (event) => (typing ||= /^[^\s\w]$/.test(event.data ?? "")), true);
  // A key that is typed while an image or the like is selected never becomes an input event.
  surface.view.dom.addEventListener("keydown", (event) => (typing ||= /^[^\s\w]$/.test(event.key)), true);
  surface.view.dom.addEventListener("mousedown", () => (typing = false));
  surface.addEventListener("draw", update);
  host.addEventListener("change", () => (offered &&= "stale"), { signal: surface.signal });
}
