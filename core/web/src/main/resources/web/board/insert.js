import { call } from "../api.js";
import { toast, withProgress } from "../dialogs.js";

/** The most that one request may hold is one file of the largest size, so a big selection goes in several. */
const BATCH_BYTES = 32 << 20;

/** @param {File[]} files */
export async function insertFiles(files) {
  const left = [...files];
  while (left.length > 0) {
    const form = new FormData();
    const label = `Adding ${left[0].name}`;
    let size = 0;
    do {
      size += left[0].size;
      form.append("file", left.splice(0, 1)[0]);
    } while (left.length > 0 && size + left[0].size < BATCH_BYTES);
    await withProgress(label, (report) => call("POST", "/api/drops/insert", form, report)).catch(toast);
  }
}

/** @param {DataTransfer} transfer The text that comes with files only names them, so it is left out. */
async function insert(transfer) {
  if (transfer.files.length > 0) return insertFiles([...transfer.files]);
  const data = Object.fromEntries(transfer.types.map((type) => [type, transfer.getData(type)]));
  if (Object.values(data).some((content) => content.trim()))
    await call("POST", "/api/drops/insert", { data }).catch(toast);
}

/**
 * Makes drops of what is pasted on the page, or dropped on an element.
 * @param {HTMLElement} zone
 * @param {AbortSignal} signal
 * @param {() => unknown} onInsert
 */
export function takeInserts(zone, signal, onInsert) {
  /**
   * @param {Event} event
   * @param {DataTransfer | null} transfer
   */
  const take = (event, transfer) => {
    event.preventDefault();
    if (transfer) insert(transfer).then(onInsert);
  };
  /** @param {ClipboardEvent} event */
  const onPaste = (event) => {
    if (!(event.target instanceof Element && event.target.closest("input, textarea, dialog")))
      take(event, event.clipboardData);
  };
  document.addEventListener("paste", onPaste, { signal });

  // Letting go of a card's own picture or link is no insert.
  let fromHere = false;
  zone.addEventListener("dragstart", () => (fromHere = true));
  zone.addEventListener("dragend", () => (fromHere = false));
  zone.addEventListener("dragover", (event) => {
    if (fromHere) return;
    event.preventDefault();
    zone.classList.add("dropping");
  });
  zone.addEventListener("dragleave", () => zone.classList.remove("dropping"));
  zone.addEventListener("drop", (event) => {
    zone.classList.remove("dropping");
    if (!fromHere) take(event, event.dataTransfer);
  });
}
