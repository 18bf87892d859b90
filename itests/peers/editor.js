import { yoopta } from "./yoopta.js";
import { history, closeHistory, undo } from "prosemirror-history";
import { schema } from "prosemirror-markdown";
import { EditorState, TextSelection } from "prosemirror-state";
import { time } from "./timing.js";

const BLOCKS = 10_000;
const EDITS = 50;
const SLOW_EDITS = 3;
const LINE = "A line of the usual length, with a few words in it.";

let seed = 1;
const anyIndex = () => (seed = (seed * 48271) % 2147483647) % BLOCKS;

const paragraph = schema.node("paragraph", null, schema.text(LINE));
const start = EditorState.create({
  doc: schema.node(
    "doc",
    null,
    Array.from({ length: BLOCKS }, () => schema.node("paragraph", null, schema.text(LINE))),
  ),
  plugins: [history()],
});
// Every block has the same size, so finding a position costs ProseMirror nothing here.
const anyPosition = () => anyIndex() * paragraph.nodeSize;

/** @param {(state: EditorState, count: number) => EditorState} edit */
const repeat = (edit) => (/** @type {EditorState} */ first) => {
  let state = first;
  for (let i = 0; i < EDITS; i++) state = edit(state, i);
  return state;
};
const insert = repeat((state) => state.apply(closeHistory(state.tr.insert(anyPosition(), paragraph))));
const move = repeat((state) => {
  const from = anyPosition();
  return state.apply(closeHistory(state.tr.delete(from, from + paragraph.nodeSize).insert(anyPosition(), paragraph)));
});
const type = repeat((state, count) => state.apply(state.tr.insertText(count % 6 ? "a" : " ")));
const takeBack = repeat((state) => {
  let undone = state;
  if (!undo(state, (transaction) => (undone = state.apply(transaction)))) throw new Error("nothing to undo");
  return undone;
});
// The cost grows with the caret's place, so the middle stands for the mean.
const inTheMiddle = start.apply(
  start.tr.setSelection(TextSelection.create(start.doc, (BLOCKS / 2) * paragraph.nodeSize - 1)),
);

const editor = yoopta(
  Object.fromEntries(
    Array.from({ length: BLOCKS }, (_, order) => {
      const id = `block-${order}`;
      const value = [{ id: `line-${order}`, type: "paragraph", children: [{ text: LINE }] }];
      return [id, { id, type: "Paragraph", value, meta: { order, depth: 0 } }];
    }),
  ),
);
/** @param {() => void} edit */
const timeYoopta = (edit) => time(() => Array.from({ length: SLOW_EDITS }, edit)) / SLOW_EDITS;

process.stdout.write(
  JSON.stringify({
    "ProseMirror insert": time(insert, () => start) / EDITS,
    "ProseMirror move": time(move, () => start) / EDITS,
    "ProseMirror type": time(type, () => inTheMiddle) / EDITS,
    "ProseMirror undo": time(takeBack, () => insert(start)) / EDITS,
    "Yoopta insert": timeYoopta(() => editor.insertBlock("Paragraph", { at: anyIndex() })),
    "Yoopta move": timeYoopta(() => editor.moveBlock(`block-${anyIndex()}`, anyIndex())),
  }),
);
