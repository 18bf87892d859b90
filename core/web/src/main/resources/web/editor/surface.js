import { EditorState, NodeSelection, TextSelection } from "prosemirror-state";
import { Decoration, DecorationSet, EditorView } from "prosemirror-view";
import { host } from "../host.js";
import { ATOM, caret, edge, isCaret, units } from "./blocks.js";
import { elementView, wrapView } from "./frames.js";
import { blockPosition, toDoc, toPoint, toPosition } from "./schema.js";

/** @import {Node} from "prosemirror-model" */
/** @import {Point} from "quoin" */
/** @import {Sync} from "./sync.js" */

/**
 * The ProseMirror view of a Sync. It draws what that shows, and reports the selection and whatever the browser has
 * written into the page by itself, as an input method does. It sends `draw` after each drawing.
 */
export class Surface extends EventTarget {
  /** @type {(() => Decoration[])[]} */
  decorators = [];
  /** @type {import("./blocks.js").Blocks} */
  #drawn;
  /** @type {Node} */
  #doc;
  /** @type {{at: Point, text: string} | null} The line that the browser is changing, as it was before. */
  #composed = null;

  /**
   * @param {HTMLElement} sheet
   * @param {Sync} sync
   * @param {AbortSignal} signal
   */
  constructor(sheet, sync, signal) {
    super();
    this.sheet = sheet;
    this.sync = sync;
    this.signal = signal;
    this.#drawn = sync.shown.blocks;
    this.#doc = toDoc(this.#drawn);
    const views = elementView(this);
    this.view = new EditorView(sheet, {
      state: EditorState.create({ doc: this.#doc }),
      editable: () => host.editable,
      attributes: {
        class: "quoin",
        role: "textbox",
        "aria-multiline": "true",
        "aria-label": "Document",
        "aria-readonly": String(!host.editable),
        tabindex: "0",
      },
      nodeViews: { container: views, line: views, void: views, atom: views },
      markViews: { wrap: wrapView },
      scrollMargin: 96,
      scrollThreshold: 64,
      decorations: ({ doc }) => (doc === this.#doc ? DecorationSet.create(doc, this.#decorations()) : null),
      dispatchTransaction: (transaction) => this.#take(transaction),
      // ProseMirror reads what was composed in a task of its own.
      handleDOMEvents: { compositionend: () => void setTimeout(() => this.readPage()) },
    });
    sync.addEventListener("change", () => this.draw(sync.ownChange), { signal });
    sync.addEventListener("answer", () => this.readPage(), { signal });
    signal.addEventListener("abort", () => this.view.destroy());
  }

  /** Takes in a selection or a composition that the browser has not announced yet. Call it before acting on either. */
  readPage() {
    if (this.view.isDestroyed) return;
    /** @type {any} */ (this.view).domObserver.flush();
    if (!this.view.composing) this.#endComposition();
  }

  draw(scroll = false) {
    // Redrawing would end a composition. The answers wait, and are drawn when it is done.
    if (this.view.composing || this.#composed) return;
    const { blocks, selection } = this.sync.shown;
    if (blocks !== this.#drawn) this.#doc = toDoc((this.#drawn = blocks));
    const [anchor, focus] = [selection.anchor, selection.focus].map((point) => this.#doc.resolve(this.position(point)));
    const onNode =
      anchor.pos === focus.pos
        ? !focus.parent.isTextblock
        : focus.pos === anchor.pos + 1 && anchor.nodeAfter?.type.name === "atom";
    this.view.updateState(
      EditorState.create({
        doc: this.#doc,
        selection: onNode ? new NodeSelection(anchor) : TextSelection.between(anchor, focus),
      }),
    );
    if (scroll && this.view.hasFocus()) /** @type {any} */ (this.view).scrollToSelection();
    this.dispatchEvent(new Event("draw"));
  }

  /** @param {Point} point */
  position(point) {
    return toPosition(this.#doc, this.#drawn, this.#drawn.nearest(point));
  }

  /**
   * Selects the text nearest to two of ProseMirror's positions.
   * @param {number} from
   * @param {number} to
   */
  selectBetween(from, to) {
    const { state } = this.view;
    this.#take(state.tr.setSelection(TextSelection.between(state.doc.resolve(from), state.doc.resolve(to))));
  }

  /** @param {string} id */
  blockDom(id) {
    const position = blockPosition(this.#doc, this.#drawn, id);
    return position === null ? null : /** @type {HTMLElement} */ (this.view.nodeDOM(position));
  }

  caretRect() {
    return this.view.coordsAtPos(this.view.state.selection.from);
  }

  /** @param {string | null} id Scrolls to a block, and puts the caret in it. */
  reveal(id) {
    const block = id ? this.#drawn.get(id) : undefined;
    if (!block) return;
    this.sync.select(caret(edge(block, "start")));
    const dom = this.blockDom(block.id);
    dom?.scrollIntoView({ block: "center" });
    dom?.animate([{ background: "var(--selected)" }, { background: "transparent" }], 2000);
  }

  /** @param {import("prosemirror-state").Transaction} transaction */
  #take(transaction) {
    const before = this.view.state;
    if (transaction.docChanged && before.selection.$from.depth > 2) {
      const at = toPoint(before.selection.$from);
      const line = this.#drawn.line(at);
      if (line) this.#composed ??= { at, text: units(line) };
    }
    if (this.#composed || this.view.composing) {
      this.view.updateState(before.apply(transaction));
      if (!this.view.composing) this.#endComposition();
      return;
    }
    const { selection } = transaction;
    if (transaction.docChanged || selection.$anchor.depth < 2 || selection.$head.depth < 2) return this.draw();
    const anchor = toPoint(selection.$anchor);
    const onVoid = selection instanceof NodeSelection && !selection.node.isInline;
    this.sync.select({
      anchor,
      focus: onVoid ? anchor : toPoint(selection.$head),
      blocks: onVoid && anchor.path.length === 1 ? [anchor.blockId] : [],
    });
  }

  /** Sends what the browser changed as an edit at the caret, which has followed others' edits in the meantime. */
  #endComposition() {
    if (!this.#composed) return;
    const { at, text: before } = this.#composed;
    const { parent, parentOffset } = this.view.state.selection.$head;
    const after = parent.isTextblock ? parent.textBetween(0, parent.content.size, "", ATOM) : before;
    let tail = 0;
    while (tail < Math.min(before.length, after.length - parentOffset) && before.at(-1 - tail) === after.at(-1 - tail))
      tail++;
    let head = 0;
    while (head < Math.min(before.length, after.length) - tail && before[head] === after[head]) head++;
    if (/[\uD800-\uDBFF]/.test(before[head - 1] ?? "")) head--;
    const { anchor, focus } = this.sync.shown.selection;
    const moved = Math.min(anchor.offset, focus.offset) - at.offset;
    if (before !== after) {
      this.sync.select({
        anchor: { ...focus, offset: head + moved },
        focus: { ...focus, offset: before.length - tail + moved },
        blocks: [],
      });
      const text = after.slice(head, after.length - tail).replaceAll(ATOM, "");
      this.sync.run(text ? { name: "typeText", text } : { name: "deleteText" });
    }
    this.#composed = null;
    this.draw();
  }

  #decorations() {
    const { selection } = this.sync.shown;
    const selected = selection.blocks.flatMap((id) => {
      const position = blockPosition(this.#doc, this.#drawn, id);
      return position === null
        ? []
        : [Decoration.node(position, position + (this.#doc.nodeAt(position)?.nodeSize ?? 0), { class: "selected" })];
    });
    const line = this.#drawn.line(selection.focus);
    const hint =
      host.editable && line?.runs?.length === 0 && isCaret(selection) && host.elements.get(line.type)?.info.placeholder;
    const inside = hint ? this.position(selection.focus) : 0;
    const placeholder = hint
      ? [Decoration.node(inside - 1, inside + 1, { class: "hinted", style: `--hint:${JSON.stringify(hint)}` })]
      : [];
    return [...selected, ...placeholder, ...this.decorators.flatMap((decorate) => decorate())];
  }
}
