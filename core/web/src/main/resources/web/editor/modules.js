import { ask, toast, upload } from "../dialogs.js";
import { host } from "../host.js";

/** @import {Action, Behaviour, ElementContext, ElementData} from "quoin" */
/** @import {Surface} from "./surface.js" */

/**
 * Calls the modules of an element type's plugin. One that throws costs only its own behaviour.
 * @template T
 * @param {string} type
 * @param {(behaviour: Behaviour) => T | undefined} task
 * @returns {T[]}
 */
export function safely(type, task) {
  return (host.elements.get(type)?.behaviours ?? []).flatMap((behaviour) => {
    try {
      const result = task(behaviour);
      return result === undefined ? [] : [result];
    } catch (error) {
      console.warn(`A module failed on a ${type}`, error);
      return [];
    }
  });
}

/**
 * @param {Surface} surface
 * @param {string} blockId
 * @param {ElementData} element
 * @param {ElementData} [parent]
 * @returns {ElementContext}
 */
export function contextOf(surface, blockId, element, parent) {
  /** @type {ElementContext["run"]} */
  const run = (name, args) => void surface.sync.run({ blockId, ...args, name });
  return {
    element,
    parent,
    blockId,
    editable: host.editable,
    run,
    update: (props) => run("updateElement", { elementId: element.id, props }),
    ask: (title, fields, values) => ask(title, fields, values).finally(() => surface.view.focus()),
    upload: (accept, maxSize) =>
      upload(accept, maxSize).catch((error) => {
        toast(error);
        return null;
      }),
    getElementRect: (id = element.id) =>
      surface.view.dom.querySelector(`[data-id="${CSS.escape(id)}"]`)?.getBoundingClientRect() ?? null,
  };
}

/**
 * The form that an element's declared props give it, if they give it one.
 * @param {ElementContext} context
 * @returns {Action | null}
 */
export function settingsAction({ element, ask, update }) {
  const known = host.elements.get(element.type);
  const fields = known?.info.props.filter((prop) => prop.label) ?? [];
  const run = async () => {
    const changed = await ask(`${known?.plugin.title} settings`, fields, element.props);
    if (changed && Object.keys(changed).length > 0) update(changed);
  };
  return fields.length > 0 ? { label: `${known?.plugin.title} settings`, run } : null;
}

/**
 * The elements around the caret, outermost first, then a selected atom or the link that it is in.
 * @param {Surface} surface
 */
export function contextsAtCaret(surface) {
  const { blocks, selection } = surface.sync.shown;
  const { anchor, focus } = selection;
  /** @type {ElementData[]} */
  const elements = blocks.trail(focus);
  let start = 0;
  for (const { text, atom, wraps } of blocks.line(focus)?.runs ?? []) {
    const end = start + (text?.length ?? 1);
    const [from, to] = [Math.min(anchor.offset, focus.offset), Math.max(anchor.offset, focus.offset)];
    if (atom && from === start && to === end) elements.push(atom);
    if (start < to && to <= end) elements.push(.../** @type {ElementData[]} */ (wraps.filter((wrap) => wrap.id)));
    start = end;
  }
  return elements.map((element, i) => contextOf(surface, focus.blockId, element, elements[i - 1]));
}

/**
 * What plugins offer for the elements around the caret.
 * @param {Surface} surface
 */
export function actionsAtCaret(surface) {
  return contextsAtCaret(surface).map((context) => {
    const { type, id } = context.element;
    const own = safely(type, (behaviour) => behaviour.actions?.(context)).flat();
    const known = host.elements.get(type);
    if (known?.info.nodeType === "inline") {
      own.push({
        label: `Remove ${known.plugin.title.toLowerCase()}`,
        run: () => context.run("deleteElement", { elementId: id, mode: "unwrap" }),
      });
    }
    return { context, own, settings: settingsAction(context), nodeType: known?.info.nodeType };
  });
}
