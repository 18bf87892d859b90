import { call } from "../api.js";
import { toast } from "../dialogs.js";
import { h } from "../dom.js";
import { attachActionBar } from "../editor/action-bar.js";
import { attachClipboard } from "../editor/clipboard.js";
import { attachFind } from "../editor/find.js";
import { attachHandle } from "../editor/handle.js";
import { attachInput } from "../editor/input.js";
import { attachPresence } from "../editor/presence.js";
import { attachSuggestions } from "../editor/suggestions.js";
import { Surface } from "../editor/surface.js";
import { Sync } from "../editor/sync.js";
import { attachToolbar } from "../editor/toolbar.js";
import { host } from "../host.js";
import { menuButton } from "../menu.js";
import { exportActions } from "./exports.js";

/**
 * @param {HTMLElement} main
 * @param {AbortSignal} signal
 * @param {string} id
 */
export default async function documentPage(main, signal, id) {
  const sync = new Sync(id, signal);
  const name = await sync.load();
  if (signal.aborted) return;
  document.title = name;
  const title = h("input", { class: "title", "aria-label": "Title", value: name, readonly: !host.editable });
  title.addEventListener("change", () =>
    call("PATCH", `/api/documents/${id}`, { title: title.value }).then(() => (document.title = title.value), toast),
  );
  const status = h("span", { class: "status", role: "status" });
  const sheet = h("div", { class: "sheet" });
  const bar = h("div", { class: "document-bar" }, title, status);
  main.className = "document";
  main.append(bar, sheet);

  const surface = new Surface(sheet, sync, signal);
  const find = attachFind(surface, bar);
  bar.append(
    h("button", { onclick: find }, "Find"),
    menuButton("Export", "Export", () => exportActions(id, title.value)),
  );
  attachPresence(surface);
  if (host.editable) {
    [attachInput, attachClipboard, attachSuggestions, attachToolbar, attachActionBar, attachHandle].forEach((attach) =>
      attach(surface),
    );
  }

  const showStatus = () => {
    if (status.textContent !== sync.status) status.textContent = sync.status;
  };
  showStatus();
  sync.addEventListener("change", showStatus);
  addEventListener("beforeunload", (event) => sync.isSaved || event.preventDefault(), { signal });
  const reveal = () => surface.reveal(new URLSearchParams(location.hash.slice(1)).get("block"));
  addEventListener("popstate", reveal, { signal });
  if (host.editable) surface.view.focus();
  reveal();
}
