import { caret, edge, isText, sameLine, slice, units } from "../blocks.js";

/** @import {BlockView, ElementData, ElementView, Json, Point, Run, Wrap} from "quoin" */
/** @import {State} from "./intents.js" */

/** The start of the ids that guesses make up. */
export const UNCONFIRMED = "unconfirmed-";

/** A guess in the making. Its edits yield operations as the host's do, so that places can be followed through both. */
export class Sketch {
  /** @type {Json[]} */
  operations = [];

  /**
   * @param {State} state
   * @param {string} intent
   */
  constructor({ blocks, selection, unsure }, intent) {
    this.blocks = blocks;
    this.selection = selection;
    this.unsure = unsure;
    this.newId = UNCONFIRMED + intent;
  }

  /**
   * Replaces a stretch of a line, and leaves the caret after the text.
   * @param {Point} at
   * @param {number} end
   * @param {string} text
   */
  replace(at, end, text) {
    const line = this.blocks.line(at);
    if (!line?.runs) return;
    const [before, after] = [slice(line.runs, 0, at.offset), slice(line.runs, end)];
    const wraps =
      (before.at(-1) ?? after[0])?.wraps.filter(
        (wrap) => wrap.mark || (at.offset > 0 && after[0]?.wraps.some(({ id }) => id === wrap.id)),
      ) ?? [];
    this.#setRuns(at, [...before, ...(text ? [{ text, wraps }] : []), ...after]);
    const removed = [{ text: units(line).slice(at.offset, end) }];
    this.operations.push({ type: "replace_text", ...at, removed, inserted: [{ text }] });
    this.selection = caret({ ...at, offset: at.offset + text.length });
  }

  /**
   * Moves the rest of a line to the end of another, and leaves the caret before it.
   * @param {Point} from
   * @param {Point} to
   */
  moveRest(from, to) {
    const [source = [], target = []] = [from, to].map((point) => this.blocks.line(point)?.runs);
    const rest = slice(source, from.offset);
    this.#setRuns(from, slice(source, 0, from.offset));
    this.#setRuns(to, [...target, ...rest]);
    const length = rest.reduce((sum, run) => sum + (run.text?.length ?? 1), 0);
    if (length > 0 || from.offset === 0) this.operations.push({ type: "move_text", ...from, length, to });
    this.selection = caret(to);
  }

  /**
   * Adds an empty block that looks like another, or else a paragraph, and returns its start.
   * @param {number} index
   * @param {number} depth
   * @param {BlockView} [like]
   */
  insertBlock(index, depth, like) {
    const id = this.newId;
    const block = like
      ? { id, type: like.type, depth, value: [{ ...like.value[0], id, runs: [] }] }
      : asParagraph({ id, depth }, id, []);
    this.blocks = this.blocks.splice(index, 0, block);
    this.operations.push({ type: "insert_block", blockId: id });
    return edge(block, "start");
  }

  /** @param {string} id */
  removeBlock(id) {
    const index = this.blocks.indexOf(id);
    if (index >= 0) this.blocks = this.blocks.splice(index, 1);
  }

  /** @param {BlockView} block */
  toParagraph(block) {
    this.blocks = this.blocks.put(asParagraph(block, block.value[0].id, block.value[0].runs ?? []));
  }

  /** Removes what is selected, and returns whether a caret in text is left. Where the result is in doubt, all stays. */
  clear() {
    const [start, end] = this.blocks.ordered(this.selection);
    const ids = this.blocks.spanned(this.selection);
    const [first, last] = [start, end].map(({ blockId }) => this.blocks.get(blockId));
    if (!first || !last) return false;
    if (this.selection.blocks.length > 0 || !this.blocks.line(start)?.runs) {
      const removed = this.unsure === undefined ? this.selection.blocks : [];
      this.selection = caret(this.insertBlock(this.blocks.indexOf(last.id) + 1, first.depth));
      removed.forEach((id) => this.removeBlock(id));
    } else if (
      this.unsure !== undefined ||
      !(sameLine(start, end) || (isText(first) && isText(last) && first !== last))
    ) {
      this.selection = caret(start);
      this.unsure ??= 0;
    } else if (first !== last) {
      this.replace({ ...end, offset: 0 }, end.offset, "");
      this.replace(start, edge(first, "end").offset, "");
      this.moveRest({ ...end, offset: 0 }, start);
      ids.slice(1).forEach((id) => this.removeBlock(id));
    } else if (start.offset < end.offset) {
      this.replace(start, end.offset, "");
    }
    return true;
  }

  /**
   * Lays props over an element's own, be it inline or not.
   * @param {string} blockId
   * @param {string} id
   * @param {Json} props
   */
  updateElement(blockId, id, props) {
    /** @type {<T extends Partial<ElementData>>(element: T) => T} */
    const updated = (each) => (each.id === id ? { ...each, props: { ...each.props, ...props } } : each);
    /** @param {Run} run */
    const inRun = (run) => ({ ...run, atom: run.atom && updated(run.atom), wraps: run.wraps.map(updated) });
    this.#mapElements(blockId, (each) => updated(each.runs ? { ...each, runs: each.runs.map(inRun) } : each));
  }

  /**
   * Changes what is around a stretch of a line.
   * @param {Point} start
   * @param {number} end
   * @param {(wraps: Wrap[]) => Wrap[]} change
   */
  rewrap(start, end, change) {
    const runs = this.blocks.line(start)?.runs;
    if (!runs) return;
    const inside = slice(runs, start.offset, end).map((run) => ({ ...run, wraps: change(run.wraps) }));
    this.#setRuns(start, [...slice(runs, 0, start.offset), ...inside, ...slice(runs, end)]);
  }

  /**
   * @param {string} blockId
   * @param {(element: ElementView, path: number[]) => ElementView} change
   */
  #mapElements(blockId, change) {
    /** @type {(level: ElementView[], parent: number[]) => ElementView[]} */
    const within = (level, parent) =>
      level.map((element, i) => {
        const path = [...parent, i];
        return change(element.children ? { ...element, children: within(element.children, path) } : element, path);
      });
    const block = this.blocks.get(blockId);
    if (block) this.blocks = this.blocks.put({ ...block, value: within(block.value, []) });
  }

  /**
   * @param {Point} point
   * @param {Run[]} runs
   */
  #setRuns(point, runs) {
    const line = this.blocks.line(point);
    this.#mapElements(point.blockId, (element) => (element === line ? { ...element, runs } : element));
  }
}

/**
 * @param {{id: string, depth: number}} block
 * @param {string} lineId
 * @param {Run[]} runs
 * @returns {BlockView}
 */
function asParagraph({ id, depth }, lineId, runs) {
  const line = { id: lineId, type: "paragraph", props: {}, frame: "<p data-slot></p>", runs };
  return { id, type: "Paragraph", depth, value: [line] };
}
