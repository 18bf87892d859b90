import { toast } from "../dialogs.js";

/** @import {Surface} from "./surface.js" */

const OWN_TYPE = "application/x-quoin+json";

/** The last copy in full. A browser's clipboard takes late data only as text and HTML. */
let lastCopy = /** @type {Record<string, string>} */ ({});

/**
 * @param {File} file
 * @returns {Promise<{name: string, type: string, base64: string}>}
 */
function encode(file) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onerror = () => reject(new Error(`${file.name} cannot be read`));
    reader.onload = () =>
      resolve({
        name: file.name,
        type: file.type || "application/octet-stream",
        base64: String(reader.result).split(",")[1] ?? "",
      });
    reader.readAsDataURL(file);
  });
}

/**
 * Copying, pasting and dropping, all decided by the server.
 * @param {Surface} surface
 */
export function attachClipboard(surface) {
  const { view, sync } = surface;

  /** @param {ClipboardEvent} event */
  const take = (event) => {
    surface.readPage();
    const { doc, selection } = view.state;
    event.clipboardData?.setData("text/plain", doc.textBetween(selection.from, selection.to, "\n"));
    /** @type {Promise<Record<string, string>>} */
    const copied = sync.run({ name: event.type }).then((data) => (lastCopy = data ?? {}));
    if (navigator.clipboard?.write) {
      const parts = ["text/plain", "text/html"].map((type) => [
        type,
        copied.then((data) => new Blob([data[type] ?? ""], { type })),
      ]);
      // Where the browser refuses, the plain text above is on the clipboard.
      navigator.clipboard.write([new ClipboardItem(Object.fromEntries(parts))]).catch(() => {});
    }
  };

  /**
   * @param {string} name
   * @param {DataTransfer | null} transfer
   */
  const insert = (name, transfer) => {
    if (!transfer) return;
    const data = Object.fromEntries(
      transfer.types.filter((type) => type.includes("/")).map((type) => [type, transfer.getData(type)]),
    );
    if (data["text/plain"] && data["text/plain"] === lastCopy["text/plain"]) data[OWN_TYPE] = lastCopy[OWN_TYPE];
    // Word adds a picture of what was copied beside its HTML and text.
    const files = data["text/html"] && data["text/plain"] ? [] : [...transfer.files];
    if (files.length === 0) sync.run({ name, data });
    else Promise.all(files.map(encode)).then((encoded) => sync.run({ name, data, files: encoded }), toast);
  };

  /** @type {Record<string, (event: any) => void>} */
  const handlers = {
    copy: take,
    cut: take,
    paste(/** @type {ClipboardEvent} */ event) {
      surface.readPage();
      insert("paste", event.clipboardData);
    },
    drop(/** @type {DragEvent} */ event) {
      const at = view.posAtCoords({ left: event.clientX, top: event.clientY });
      if (at) surface.selectBetween(at.pos, at.pos);
      insert("drop", event.dataTransfer);
    },
    dragstart() {},
  };
  for (const [type, handle] of Object.entries(handlers)) {
    const listener = (/** @type {Event} */ event) => {
      event.preventDefault();
      event.stopImmediatePropagation();
      handle(event);
    };
    view.dom.addEventListener(type, listener, true);
  }
}
