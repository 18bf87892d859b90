import { ATOM, sameLine } from "../blocks.js";
import { NOTHING } from "../sync/guess.js";

/** @import {Node} from "prosemirror-model" */
/** @import {Intent, State} from "../sync/intents.js" */
/** @import {Surface} from "./surface.js" */

/** @param {Node | null} line */
const textOf = (line) => (line?.isTextblock ? line.textBetween(0, line.content.size, "", ATOM) : null);

/** @param {State} state */
const isInOneLine = ({ blocks, selection: { anchor, focus, blocks: whole } }) =>
  whole.length === 0 && sameLine(anchor, focus) && blocks.line(focus)?.runs !== undefined;

/**
 * Reads what the browser writes into the page by itself, as an input method or a phone's keyboard does. The page cannot
 * be redrawn meanwhile. The word waits as a held intent, so it is kept from its first letter on.
 */
export class Composition {
  /** @type {{intent: Intent, position: number, text: string, from: number, to: number} | null} The line as it was. */
  #begun = null;
  #composing = false;

  /** @param {Surface} surface */
  constructor(surface) {
    this.surface = surface;
    const { view, sync, signal } = surface;
    const start = () => {
      this.finish();
      surface.readPage();
      this.#begin(isInOneLine(sync.shown));
      this.#composing = true;
    };
    view.dom.addEventListener("compositionstart", start, true);
    view.dom.addEventListener("compositionend", () => this.#end());
    document.addEventListener("pointerdown", () => this.finish(), { capture: true, signal });
    sync.addEventListener("intent", () => this.finish(), { signal });
    signal.addEventListener("abort", () => this.#end());
  }

  get isActive() {
    return this.#begun !== null;
  }

  /** What has been composed so far. */
  get text() {
    return String(this.#begun?.intent.plan?.text ?? "");
  }

  /** @param {import("prosemirror-state").Transaction} transaction What ProseMirror has read off the page. */
  read(transaction) {
    const { view } = this.surface;
    const before = view.state;
    if (!this.#begun) this.#begin(true);
    view.updateState(before.apply(transaction));
    if (transaction.docChanged) this.#compare();
    if (!this.#composing) this.#end();
  }

  /** Commits the word as it stands, since something else is about to happen. */
  finish() {
    if (!this.#composing) return;
    const { dom } = this.surface.view;
    // Losing the focus is what makes a browser tell its input method.
    dom.blur();
    dom.focus({ preventScroll: true });
    if (this.#composing) dom.dispatchEvent(new CompositionEvent("compositionend"));
  }

  /** @param {boolean} asItIs An input method can write over no more than a line, so a larger selection is not shown. */
  #begin(asItIs) {
    const plan = { name: "retype", before: "", after: "", text: "" };
    const intent = this.surface.sync.add({ held: true, plan, like: asItIs ? NOTHING : undefined });
    const { doc, selection } = this.surface.view.state;
    const position = selection.$from.depth > 0 ? selection.$from.before() : 0;
    const [from, to] = [selection.from - position - 1, selection.to - position - 1];
    this.#begun = { intent, position, text: textOf(doc.nodeAt(position)) ?? "", from, to };
  }

  /** Puts the change in terms of the selection, which follows others' edits and keys that are still on their way. */
  #compare() {
    if (!this.#begun) return;
    const { intent, position, text: old, from, to } = this.#begun;
    const { doc, selection } = this.surface.view.state;
    const now = textOf(doc.nodeAt(position));
    if (now === null) return;
    const caret = selection.$head.parent === doc.nodeAt(position) ? selection.$head.parentOffset : 0;
    let [head, tail] = [0, 0];
    while (tail < Math.min(old.length - to, now.length - caret) && old.at(-1 - tail) === now.at(-1 - tail)) tail++;
    while (head < Math.min(from, now.length - tail) && old[head] === now[head]) head++;
    if (/[\uD800-\uDBFF]/.test(old[head - 1] ?? "")) head--;
    if (tail > 0 && /[\uDC00-\uDFFF]/.test(old[old.length - tail])) tail--;
    const plan = {
      name: "retype",
      before: old.slice(head, from),
      after: old.slice(to, old.length - tail),
      text: now.slice(head, now.length - tail).replaceAll(ATOM, ""),
      typedAt: Date.now(),
    };
    this.surface.sync.revise(intent, { plan, like: undefined });
    this.surface.dispatchEvent(new Event("composing"));
  }

  #end() {
    this.surface.readPage();
    const intent = this.#begun?.intent;
    this.#composing = false;
    this.#begun = null;
    if (!intent?.plan) return;
    const changes = intent.plan.typedAt !== undefined;
    if (changes) this.surface.dispatchEvent(new CustomEvent("composed", { detail: intent.plan }));
    this.surface.sync.revise(intent, changes ? { held: false } : null);
  }
}
