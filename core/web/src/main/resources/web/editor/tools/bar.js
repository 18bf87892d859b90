import { h, icon } from "../../dom.js";
import { perform } from "../../menu.js";

/** @import {Action} from "quoin" */

/** @typedef {Omit<Action, "run"> & {run(at: DOMRect): unknown, pressed?: boolean, worded?: boolean}} Tool */

/** A row of buttons that leave the focus in the text. */
export class Bar {
  /** @type {Tool[]} */
  #tools = [];
  #faces = "";

  /**
   * @param {string} label
   * @param {string} className
   */
  constructor(label, className) {
    const keepFocus = (/** @type {Event} */ event) => event.preventDefault();
    this.dom = h("div", {
      class: `bar ${className}`,
      role: "toolbar",
      "aria-label": label,
      hidden: true,
      onmousedown: keepFocus,
    });
  }

  /** @param {Tool[]} tools With none, it hides. */
  show(tools) {
    this.#tools = tools;
    this.dom.hidden = tools.length === 0;
    // A button that is replaced between a press and its release gets no click.
    const faces = JSON.stringify(tools);
    if (faces !== this.#faces) this.dom.replaceChildren(...tools.map((tool, i) => this.#button(tool, i)));
    this.#faces = faces;
  }

  /**
   * @param {Tool} tool
   * @param {number} index
   */
  #button({ label, symbol, keys, pressed, worded }, index) {
    const attributes = {
      "aria-label": label,
      title: [label, keys].filter(Boolean).join("  "),
      "aria-pressed": pressed === undefined ? null : String(pressed),
    };
    const button = h("button", attributes, symbol && icon(symbol), (worded || !symbol) && h("span", {}, label));
    button.onclick = () => perform({ label, run: () => this.#tools[index].run(button.getBoundingClientRect()) });
    return button;
  }
}
