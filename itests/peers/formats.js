import { yoopta } from "./yoopta.js";
import { readFileSync } from "node:fs";
import * as yooptaFormats from "@yoopta/exports";
import { defaultMarkdownParser, defaultMarkdownSerializer, schema } from "prosemirror-markdown";
import { DOMParser as HtmlParser, DOMSerializer } from "prosemirror-model";
import { time } from "./timing.js";

const [markdown, html] = process.argv.slice(2).map((file) => readFileSync(file, "utf8"));
const doc = defaultMarkdownParser.parse(markdown);
const editor = yoopta();
const value = yooptaFormats.markdown.deserialize(editor, markdown);

function writeHtml() {
  const holder = document.createElement("div");
  DOMSerializer.fromSchema(schema).serializeFragment(doc.content, { document }, holder);
  return holder.innerHTML;
}

const tasks = {
  "ProseMirror Markdown in": () => defaultMarkdownParser.parse(markdown),
  "ProseMirror HTML in": () => HtmlParser.fromSchema(schema).parse(new DOMParser().parseFromString(html, "text/html")),
  "ProseMirror Markdown out": () => defaultMarkdownSerializer.serialize(doc),
  "ProseMirror HTML out": writeHtml,
  "Yoopta Markdown in": () => yooptaFormats.markdown.deserialize(editor, markdown),
  "Yoopta HTML in": () => yooptaFormats.html.deserialize(editor, html),
  "Yoopta Markdown out": () => yooptaFormats.markdown.serialize(editor, value),
  "Yoopta HTML out": () => yooptaFormats.html.serialize(editor, value),
};
process.stdout.write(
  JSON.stringify(Object.fromEntries(Object.entries(tasks).map(([name, task]) => [name, time(task)]))),
);
