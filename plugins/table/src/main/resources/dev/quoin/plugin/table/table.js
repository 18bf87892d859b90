/** @import {Action, ElementContext, Json} from "quoin" */

const COLOURS = {
  Red: "#ef444433",
  Yellow: "#eab30833",
  Green: "#22c55e33",
  Blue: "#3b82f633",
  Purple: "#a855f733",
  Gray: "#80808033",
};

const AXES = {
  Row: { before: "above", after: "below", back: "up", on: "down", start: "top", end: "bottom" },
  Column: { before: "left", after: "right", back: "left", on: "right", start: "left", end: "right" },
};

/** In pixels: how near to a border the pointer resizes, the narrowest column, and how far a press goes to be a drag. */
const [REACH, NARROWEST, DRAG] = [4, 40, 5];

/** About how wide a menu is, in pixels. */
const MENU = 215;

/** @param {HTMLElement} dom */
const cellsOf = (dom) => [...(dom.querySelector("tbody")?.rows ?? [])].flatMap((row) => [...row.cells]);

/**
 * Where the rows or the columns begin on the screen, and where the last ends.
 * @param {HTMLElement} dom
 * @param {keyof AXES} noun
 */
function borders(dom, noun) {
  const boxes = cellsOf(dom).map((cell) => cell.getBoundingClientRect());
  const all = boxes
    .flatMap((box) => (noun === "Row" ? [box.top, box.bottom] : [box.left, box.right]))
    .sort((a, b) => a - b);
  return all.filter((border, i) => i === 0 || border - all[i - 1] > 1);
}

/**
 * @param {ElementContext} context
 * @param {Json} cells
 * @returns {Action[]}
 */
function colours({ run }, cells) {
  /** @param {string} color */
  const set = (color) => () => run("Table.setCellBackgroundColor", { ...cells, color });
  return [
    ...Object.entries(COLOURS).map(([label, color]) => ({
      label,
      swatch: { backgroundColor: color, color: "inherit" },
      run: set(color),
    })),
    { label: "No colour", symbol: "x", run: set("") },
  ];
}

/**
 * @param {ElementContext} context
 * @param {Json} cells
 * @returns {Action[]}
 */
function alignments({ run }, cells) {
  const symbols = { top: "arrow-up-to-line", middle: "fold-vertical", bottom: "arrow-down-to-line" };
  return [
    ...["left", "center", "right"].map((align) => ({
      label: `Align ${align}`,
      symbol: `align-${align}`,
      run: () => run("Table.setCellHorizontalAlign", { ...cells, align }),
    })),
    ...Object.entries(symbols).map(([align, symbol]) => ({
      label: `Align ${align}`,
      symbol,
      run: () => run("Table.setCellVerticalAlign", { ...cells, align }),
    })),
  ];
}

/**
 * @param {ElementContext} context
 * @param {keyof AXES} noun
 * @param {Json} cell The one whose row or column it is; the caret's if it is empty.
 * @returns {Action[]}
 */
function lineActions({ run }, noun, cell) {
  const { before, after, back, on } = AXES[noun];
  const name = noun.toLowerCase();
  /** @type {(label: string, symbol: string, command: string, args?: Json) => Action} */
  const action = (label, symbol, command, args) => ({ label, symbol, run: () => run(`Table.${command}${noun}`, args) });
  return [
    action(`Insert ${name} ${before}`, `arrow-${back}-to-line`, "insertTable", {
      ...cell,
      insertMode: "before",
      focus: true,
    }),
    action(`Insert ${name} ${after}`, `arrow-${on}-to-line`, "insertTable", { ...cell, focus: true }),
    action(`Move ${name} ${back}`, `arrow-${back}`, "moveTable", { ...cell, by: -1 }),
    action(`Move ${name} ${on}`, `arrow-${on}`, "moveTable", { ...cell, by: 1 }),
    action(`Header ${name}`, noun === "Row" ? "panel-top" : "panel-left", "toggleHeader"),
    action(`Delete ${name}`, "trash-2", "deleteTable", cell),
  ];
}

/**
 * @template {HTMLElement} T
 * @param {HTMLElement} layer
 * @param {T} element
 * @param {{left: number, top: number, width?: number, height?: number}} box On the screen.
 */
function put(layer, element, { left, top, width, height }) {
  const origin = layer.getBoundingClientRect();
  const pixels = (/** @type {number | undefined} */ size) => (size === undefined ? "" : `${size}px`);
  Object.assign(element.style, {
    left: pixels(left - origin.left),
    top: pixels(top - origin.top),
    width: pixels(width),
    height: pixels(height),
  });
  return layer.appendChild(element);
}

/**
 * Shows a line where a drag would end, and reports the pointer's place when it does.
 * @param {PointerEvent} start
 * @param {DOMRect} table
 * @param {keyof AXES} noun
 * @param {(place: number) => number} snap
 * @param {(place: number) => void} drop
 */
function drag(start, table, noun, snap, drop) {
  const placeOf = (/** @type {PointerEvent} */ event) => (noun === "Row" ? event.clientY : event.clientX);
  const guide = Object.assign(document.createElement("div"), { className: "q-table-guide" });
  const ended = new AbortController();
  /** @param {PointerEvent} move */
  const follow = (move) => {
    if (!guide.isConnected && Math.abs(placeOf(move) - placeOf(start)) < DRAG) return;
    const at = snap(placeOf(move));
    guide.style.cssText =
      noun === "Row"
        ? `left:${table.left}px;top:${at}px;width:${table.width}px`
        : `left:${at}px;top:${table.top}px;height:${table.height}px`;
    document.body.append(guide);
  };
  /** @param {PointerEvent} event */
  const end = (event) => {
    if (guide.isConnected && event.type === "pointerup") drop(placeOf(event));
    guide.remove();
    ended.abort();
  };
  addEventListener("pointermove", follow, { signal: ended.signal });
  addEventListener("pointerup", end, { signal: ended.signal });
  addEventListener("pointercancel", end, { signal: ended.signal });
}

/**
 * Where a menu leaves a column in sight: to either side of it, or on a narrow screen below.
 * @param {DOMRect} table
 * @param {DOMRect} cell
 * @param {number} top
 */
function besideColumn(table, cell, top) {
  const left = [cell.right, cell.left - MENU].find((each) => each >= 0 && each + MENU <= innerWidth);
  if (left !== undefined) return { left, top, bottom: top };
  return { left: cell.left, top, bottom: table.height < innerHeight / 2 ? table.bottom : cell.bottom };
}

/**
 * The handle of a cell's row or column, on the table's border: a click opens its menu, and a drag moves it.
 * @param {HTMLElement} layer
 * @param {HTMLElement} dom
 * @param {HTMLElement} cell
 * @param {keyof AXES} noun
 * @param {ElementContext} context
 */
function addHandle(layer, dom, cell, noun, context) {
  const [table, box] = [dom.getBoundingClientRect(), cell.getBoundingClientRect()];
  const address = { cellId: cell.dataset.id };
  const start = (/** @type {DOMRect} */ each) => (noun === "Row" ? each.top : each.left);
  const handle = Object.assign(document.createElement("button"), {
    className: `q-table-handle ${noun.toLowerCase()}`,
    tabIndex: -1,
  });
  handle.title = handle.ariaLabel = `${noun} menu`;
  // When the table's top has scrolled away, the column's handle comes down to the cell.
  const top = table.top > context.getViewTop() ? table.top : box.top;
  put(
    layer,
    handle,
    noun === "Row" ? { left: table.left, top: box.top + box.height / 2 } : { left: box.left + box.width / 2, top },
  );

  handle.addEventListener("click", () => {
    const inLine = cellsOf(dom).filter((each) => Math.abs(start(each.getBoundingClientRect()) - start(box)) < 1);
    const cells = { cells: inLine.map((each) => each.dataset.id) };
    const at = noun === "Row" ? { left: table.left, top: box.top, bottom: box.bottom } : besideColumn(table, box, top);
    context.menu(
      noun,
      [
        ...lineActions(context, noun, address),
        { label: "Colour…", symbol: "paint-bucket", run: () => context.menu("Colour", colours(context, cells), at) },
        { label: "Align…", symbol: "align-left", run: () => context.menu("Align", alignments(context, cells), at) },
      ],
      at,
    );
  });
  handle.addEventListener("pointerdown", (event) => {
    const edges = borders(dom, noun);
    const indexAt = (/** @type {number} */ place) =>
      Math.max(
        0,
        edges.slice(0, -1).findLastIndex((edge) => edge <= place),
      );
    const from = indexAt(start(box) + 2);
    const snap = (/** @type {number} */ place) => edges[indexAt(place) + Number(indexAt(place) > from)];
    drag(event, table, noun, snap, (place) =>
      context.run(`Table.moveTable${noun}`, { ...address, by: indexAt(place) - from }),
    );
  });
}

/**
 * The box of two cells and all between them, with merged cells whole.
 * @param {HTMLElement} dom
 * @param {HTMLElement[]} ends
 */
function rectangle(dom, ends) {
  const boxes = cellsOf(dom).map((cell) => cell.getBoundingClientRect());
  for (let held = ends.map((cell) => cell.getBoundingClientRect()), count = 0; ; count = held.length) {
    const [left, top] = [held.map((box) => box.left), held.map((box) => box.top)].map((all) => Math.min(...all));
    const [right, bottom] = [held.map((box) => box.right), held.map((box) => box.bottom)].map((all) =>
      Math.max(...all),
    );
    held = boxes.filter(
      (box) => box.left < right - 1 && box.right > left + 1 && box.top < bottom - 1 && box.bottom > top + 1,
    );
    if (held.length === count) return { left, top, width: right - left, height: bottom - top };
  }
}

/**
 * The cells that a selection's ends are in, if both are in this table.
 * @param {import("quoin").Parts} parts
 */
function endsOf({ dom, anchor, focus }) {
  const cells = cellsOf(dom);
  const [first, last] = [anchor, focus].map((line) => cells.find((cell) => cell.contains(line)));
  return first && last ? [first, last] : [];
}

/**
 * The cells in a box as spreadsheets take them, with a merged cell's text in its first place.
 * @param {HTMLElement} dom
 * @param {{left: number, top: number, width: number, height: number}} box
 */
function tabSeparated(dom, { left, top, width, height }) {
  /** @type {(noun: keyof AXES, start: number, size: number) => number[]} */
  const within = (noun, start, size) => borders(dom, noun).filter((at) => at > start - 1 && at < start + size - 1);
  const [rows, columns] = [within("Row", top, height), within("Column", left, width)];
  const texts = rows.map(() => columns.map(() => ""));
  for (const cell of cellsOf(dom)) {
    const { x, y } = cell.getBoundingClientRect();
    const [row, column] = [
      rows.findIndex((at) => Math.abs(at - y) <= 1),
      columns.findIndex((at) => Math.abs(at - x) <= 1),
    ];
    const text = cell.textContent ?? "";
    if (row >= 0 && column >= 0) texts[row][column] = /^"|[\t\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  }
  return texts.map((row) => row.join("\t")).join("\n");
}

/**
 * Lets the borders between columns be dragged.
 * @param {HTMLElement} dom
 * @param {ElementContext} context
 */
function allowResizing(dom, { run }) {
  /** @param {MouseEvent} event */
  const isOnBorder = ({ target, clientX: x }) => {
    const [cell, table] = [target instanceof Element ? target.closest("td, th") : null, dom.getBoundingClientRect()];
    const { left = NaN, right = NaN } = cell?.getBoundingClientRect() ?? {};
    return Math.min(x - left, right - x) <= REACH && Math.min(x - table.left, table.right - x) > 2 * REACH;
  };
  dom.addEventListener(
    "pointermove",
    (event) => event.buttons || dom.classList.toggle("q-resizing", isOnBorder(event)),
  );
  dom.addEventListener("mousedown", (event) => isOnBorder(event) && event.preventDefault());
  dom.addEventListener("pointerdown", (event) => {
    if (!isOnBorder(event)) return;
    const edges = borders(dom, "Column");
    const index = edges.findIndex((edge) => Math.abs(edge - event.clientX) <= REACH + 1);
    const snap = (/** @type {number} */ x) =>
      Math.max(edges[index - 1] + NARROWEST, Math.min(x, edges[index + 1] - NARROWEST));
    drag(event, dom.getBoundingClientRect(), "Column", snap, (x) => {
      const moved = edges.with(index, snap(x));
      run("Table.setColumnWidths", {
        widths: moved.slice(1).map((edge, i) => Math.max(1, Math.round(edge - moved[i]))),
      });
    });
  });
}

/** @type {import("quoin").PluginModule} */
export default () => ({
  mount(dom, context) {
    if (context.element.type === "table" && context.editable) allowResizing(dom, context);
  },
  selectedText(parts, { element }) {
    const [first, last] = element.type === "table" ? endsOf(parts) : [];
    return first === last ? undefined : tabSeparated(parts.dom, rectangle(parts.dom, [first, last]));
  },
  overlay(layer, parts, context) {
    const { dom } = parts;
    const [first, last] = context.element.type === "table" ? endsOf(parts) : [];
    if (!first) return;
    if (first !== last)
      put(
        layer,
        Object.assign(document.createElement("div"), { className: "q-cell-range" }),
        rectangle(dom, [first, last]),
      );
    addHandle(layer, dom, last, "Row", context);
    addHandle(layer, dom, last, "Column", context);
  },
  actions(context) {
    if (context.element.type !== "table") return [];
    const { run, menu, getElementRect } = context;
    /** @type {(label: string, symbol: string, actions: Action[]) => Action} */
    const opens = (label, symbol, actions) => ({
      label,
      symbol,
      run: (at) => menu(label, actions, at ?? getElementRect() ?? new DOMRect()),
    });
    return [
      { label: "Add row", symbol: "plus", run: () => run("Table.insertTableRow") },
      { label: "Add column", symbol: "plus", run: () => run("Table.insertTableColumn") },
      opens("Row", "rows-3", lineActions(context, "Row", {})),
      opens("Column", "columns-3", lineActions(context, "Column", {})),
      opens("Colour", "paint-bucket", colours(context, {})),
      opens("Align", "align-left", alignments(context, {})),
      { label: "Merge", symbol: "table-cells-merge", run: () => run("Table.mergeCells") },
      { label: "Split", symbol: "table-cells-split", run: () => run("Table.splitCell") },
    ];
  },
});
