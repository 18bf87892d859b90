import { h, iconButton } from "../dom.js";
import { attachClipboard } from "../editor/input/clipboard.js";
import { attachKeys } from "../editor/input/keys.js";
import { Suggestions } from "../editor/input/suggestions.js";
import { plans } from "../editor/plans.js";
import { finishUnseen } from "../editor/sync/recovery.js";
import { Sync } from "../editor/sync/sync.js";
import { attachActionBar } from "../editor/tools/action-bar.js";
import { attachFind } from "../editor/tools/find.js";
import { attachHandle } from "../editor/tools/handle.js";
import { attachOverlay } from "../editor/tools/overlay.js";
import { attachPhoneBar } from "../editor/tools/phone-bar.js";
import { titleField } from "../editor/tools/title.js";
import { attachToolbar } from "../editor/tools/toolbar.js";
import { attachPresence } from "../editor/view/presence.js";
import { Surface } from "../editor/view/surface.js";
import { host } from "../host.js";
import { menuButton } from "../menu.js";
import { exportActions } from "./exports.js";

/**
 * @param {HTMLElement} main
 * @param {AbortSignal} signal
 * @param {string} id
 */
export default async function documentPage(main, signal, id) {
  const sync = new Sync(id, plans);
  await sync.load();
  if (signal.aborted) return sync.close();
  const status = h("span", { class: "status", role: "status" });
  const sheet = h("div", { class: "sheet" });
  const bar = h("div", { class: "document-bar" });
  const actions = h("div");
  main.className = "document";
  main.append(bar, sheet);

  const surface = new Surface(sheet, sync, signal);
  sync.measure = (state, _width, task) => surface.measure(state, task);
  const print = { label: "Print or save as PDF", run: () => window.print() };
  bar.append(
    titleField(surface),
    actions,
    status,
    iconButton("search", "Find", { onclick: () => find() }),
    menuButton("download", "Export", () => [...exportActions(id, sync.title), print]),
  );
  const find = attachFind(surface, bar);
  attachPresence(surface);
  if (host.editable) {
    const suggestions = new Suggestions(surface);
    [attachKeys, attachHandle, attachPhoneBar].forEach((attach) => attach(surface, suggestions));
    [attachClipboard, attachToolbar, attachOverlay].forEach((attach) => attach(surface));
    attachActionBar(surface, actions);
  }
  signal.addEventListener("abort", () => finishUnseen(sync));

  const showStatus = () => {
    if (status.textContent !== sync.status) status.textContent = sync.status;
  };
  showStatus();
  sync.addEventListener("change", showStatus, { signal });
  const reveal = () => surface.reveal(new URLSearchParams(location.hash.slice(1)).get("block"));
  addEventListener("popstate", reveal, { signal });
  if (host.editable) surface.view.focus();
  surface.draw();
  reveal();
}
