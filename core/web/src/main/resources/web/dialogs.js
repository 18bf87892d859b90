import { call, withQuery } from "./api.js";
import { chooseFiles, h, place } from "./dom.js";

/** @import {Field, Json, StoredFile} from "quoin" */

/** @typedef {() => {left: number, top: number, bottom: number}} About Where that is which a form is about. */

/** In pixels, for a form that is worth scrolling in. */
const LEAST_ROOM = 200;

const TOAST_MS = 6000;
const toasts = h("div", { class: "toasts", role: "status" });

/** @param {HTMLElement} notice */
function show(notice) {
  if (!toasts.isConnected) document.body.append(toasts);
  toasts.append(notice);
  return () => notice.remove();
}

/** @param {unknown} message A text, or an error. */
export function toast(message) {
  const failed = message instanceof Error;
  const text = failed ? message.message : String(message);
  setTimeout(
    show(h("div", { class: failed ? "toast failed" : "toast" }, text[0].toUpperCase() + text.slice(1))),
    TOAST_MS,
  );
}

/** @param {Node[]} content Shows a warning until what this returns is called. */
export function notice(...content) {
  return show(h("div", { class: "toast failed", role: "alert" }, ...content));
}

/**
 * Shows a progress bar for as long as a task runs.
 * @template T
 * @param {string} label
 * @param {(onProgress: (fraction: number) => void) => Promise<T>} task
 */
export function withProgress(label, task) {
  const bar = h("progress", { "aria-label": label, value: 0 });
  const hide = show(h("div", { class: "toast" }, label, bar));
  return task((fraction) => (bar.value = fraction)).finally(hide);
}

/**
 * @param {string} accept
 * @returns {Promise<StoredFile | null>}
 */
export async function upload(accept, maxSize = Infinity) {
  const [file] = await chooseFiles(accept);
  if (file?.size > maxSize) throw new Error(`${file.name} is over the limit of ${maxSize.toLocaleString()} bytes`);
  return file
    ? withProgress(`Uploading ${file.name}`, (report) =>
        call("POST", withQuery("/api/files", { name: file.name }), file, report),
      )
    : null;
}

/**
 * Shows a modal dialog, and resolves to whether it was confirmed.
 * @param {string} title
 * @param {string | null} verb With none, it only informs.
 * @param {(Node | string | false)[]} content
 * @returns {Promise<boolean>}
 */
export function confirm(title, verb, ...content) {
  return modal(title, verb, content);
}

/**
 * Moves a dialog off what it is about, where there is room above or below that.
 * @param {HTMLDialogElement} dialog
 * @param {About} about
 */
function keepBeside(dialog, about) {
  const follow = () => {
    const at = about();
    const fits = at.bottom > 0 && at.top < innerHeight && Math.max(at.top, innerHeight - at.bottom) >= LEAST_ROOM;
    dialog.classList.toggle("beside", fits);
    if (fits) place(dialog, at);
    else dialog.removeAttribute("style");
  };
  follow();
  dialog.addEventListener("input", follow);
  const closed = new AbortController();
  dialog.addEventListener("close", () => closed.abort());
  visualViewport?.addEventListener("resize", follow, { signal: closed.signal });
}

/**
 * @param {string} title
 * @param {string | null} verb
 * @param {(Node | string | false)[]} content
 * @param {About} [about]
 * @returns {Promise<boolean>}
 */
function modal(title, verb, content, about) {
  const cancel = h("button", { type: "button" }, verb ? "Cancel" : "Close");
  const buttons = h("div", { class: "buttons" }, cancel, verb && h("button", { class: "primary", value: "yes" }, verb));
  const dialog = h(
    "dialog",
    { "aria-label": title },
    h("form", { method: "dialog" }, h("h2", {}, title), ...content, buttons),
  );
  cancel.addEventListener("click", () => dialog.close());
  document.body.append(dialog);
  dialog.showModal();
  if (about) keepBeside(dialog, about);
  return new Promise((resolve) => {
    const end = (/** @type {boolean} */ confirmed) => {
      dialog.close();
      dialog.remove();
      resolve(confirmed);
    };
    // The close event comes a frame late, by when the next key may have been typed.
    dialog.addEventListener("submit", (event) => {
      event.preventDefault();
      end(true);
    });
    dialog.addEventListener("close", () => end(false));
  });
}

/**
 * Shows a form with a field for each prop. Resolves to the values that were changed, or to null if it is cancelled.
 * @param {string} title
 * @param {Field[]} fields
 * @param {Json} values
 * @param {(values: Json, into: HTMLElement) => unknown} [preview]
 * @param {About} [about]
 * @returns {Promise<Json | null>}
 */
export async function ask(title, fields, values, preview, about) {
  const inputs = fields.map((field) => ({ field, ...input(field, values[field.name] ?? field.default) }));
  const before = inputs.map(({ read }) => read());
  const rows = inputs.map(({ field, control }) =>
    h("label", { class: field.kind }, h("span", {}, field.label), control),
  );
  const shown = h("div", { class: "preview quoin", role: "status", "aria-label": "Preview", hidden: !preview });
  const show = () => preview?.(Object.fromEntries(inputs.map(({ field, read }) => [field.name, read()])), shown);
  inputs.forEach(({ control }) => control.addEventListener("input", show));
  show();
  if (!(await modal(title, "Save", [...rows, shown], about))) return null;
  return Object.fromEntries(
    inputs.filter(({ read }, i) => read() !== before[i]).map(({ field, read }) => [field.name, read()]),
  );
}

/** @param {KeyboardEvent & {target: HTMLTextAreaElement}} event */
function submitOnCtrlEnter(event) {
  if (event.key === "Enter" && (event.ctrlKey || event.metaKey)) event.target.form?.requestSubmit();
}

/**
 * @param {Field} field
 * @param {unknown} value
 * @returns {{control: HTMLElement, read: () => unknown}}
 */
function input({ kind, choices = [], placeholder }, value) {
  if (kind === "boolean") {
    const box = h("input", { type: "checkbox", checked: value === true });
    return { control: box, read: () => box.checked };
  }
  const numeric = kind === "integer" || kind === "number";
  const control =
    kind === "choice"
      ? h("select", {}, ...choices.map((choice) => h("option", { value: choice }, choice || "none")))
      : kind === "text"
        ? h("textarea", { rows: 5, onkeydown: submitOnCtrlEnter })
        : h(
            "input",
            numeric ? { type: "number", required: true, step: kind === "number" ? "any" : 1 } : { placeholder },
          );
  control.value = String(value ?? "");
  return { control, read: () => (numeric ? Number(control.value) : control.value) };
}
