import { call, withQuery } from "./api.js";
import { h } from "./dom.js";
import { navigate } from "./router.js";

/** @typedef {{kind: string, id: string, blockId: string | null, title: string, snippet: string, matches: [number, number][]}} Hit */

const PAUSE_MS = 120;
const MOST_SHOWN = 20;

/** @param {Hit} hit */
function address({ kind, id, blockId }) {
  if (kind === "drop") return `/drops#drop=${id}`;
  return `/documents/${id}${blockId ? `#${new URLSearchParams({ block: blockId })}` : ""}`;
}

/** @param {Hit} hit */
function marked({ snippet, matches }) {
  const parts = matches.flatMap(([start, end], i) => [
    snippet.slice(matches[i - 1]?.[1] ?? 0, start),
    h("mark", {}, snippet.slice(start, end)),
  ]);
  return h("span", {}, ...parts, snippet.slice(matches.at(-1)?.[1] ?? 0));
}

/** A box that searches documents and drops as one types, and goes to the block or card that is chosen. */
export function searchBox() {
  /** @type {Hit[]} */
  let hits = [];
  let active = 0;
  let timer = 0;
  /** The text that the hits are for. */
  let answered = "";
  const list = h("div", { id: "search-results", role: "listbox", "aria-label": "Search results" });
  const notice = h("p", { role: "status" });
  const panel = h(
    "div",
    { class: "menu panel", hidden: true, onmousedown: (event) => event.preventDefault() },
    list,
    notice,
  );
  const input = h("input", {
    type: "search",
    placeholder: "Search",
    role: "combobox",
    "aria-label": "Search",
    "aria-controls": list.id,
    autocomplete: "off",
  });

  /** @param {boolean} open */
  const setOpen = (open) => {
    panel.hidden = !open;
    input.ariaExpanded = String(open);
    if (!open) input.removeAttribute("aria-activedescendant");
  };

  /** @param {number} index */
  const activate = (index) => {
    active = (index + hits.length) % hits.length;
    [...list.children].forEach((option, i) => (option.ariaSelected = String(i === active)));
    input.setAttribute("aria-activedescendant", list.children[active].id);
    list.children[active].scrollIntoView({ block: "nearest" });
  };

  /** @param {Hit} hit */
  const go = (hit) => {
    input.blur();
    navigate(address(hit));
  };

  /**
   * @param {Hit} hit
   * @param {number} i
   */
  const option = (hit, i) =>
    h(
      "div",
      { role: "option", id: `search-result-${i}`, onclick: () => go(hit) },
      h("small", {}, hit.kind === "drop" ? "Drop" : hit.title),
      marked(hit),
    );

  const search = async () => {
    clearTimeout(timer);
    const q = input.value;
    const answer = await call("GET", withQuery("/api/search", { q, limit: MOST_SHOWN })).catch((error) => ({
      items: [],
      problem: error.message,
    }));
    // Answers can overtake one another.
    if (q !== input.value) return;
    hits = answer.items;
    answered = q;
    list.replaceChildren(...hits.map(option));
    list.hidden = hits.length === 0;
    notice.textContent =
      answer.problem ??
      (answer.next ? "There are more. Add a word to narrow them down." : hits.length ? "" : "Nothing matches.");
    setOpen(q.trim() !== "" && document.activeElement === input);
    if (hits.length) activate(0);
  };

  /** @type {Record<string, () => unknown>} */
  const keys = {
    ArrowDown: () => hits.length && activate(active + 1),
    ArrowUp: () => hits.length && activate(active - 1),
    Escape: () => input.blur(),
    async Enter() {
      if (answered !== input.value) await search();
      if (answered === input.value && hits.length) go(hits[active]);
    },
  };
  input.addEventListener("keydown", (event) => {
    if (Object.hasOwn(keys, event.key) && !event.isComposing) {
      event.preventDefault();
      keys[event.key]();
    }
  });
  input.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(search, PAUSE_MS);
  });
  input.addEventListener("focus", () => input.value && search());
  input.addEventListener("blur", () => setOpen(false));
  setOpen(false);
  return h("div", { class: "search", role: "search" }, input, panel);
}
