import { CONTROLS } from "./frames.js";

/** @import {Surface} from "./surface.js" */

/** Controls that leave the focus in the text, since what is typed after a click on one would go nowhere. */
const KEYLESS = "button, input:is([type=checkbox], [type=radio], [type=button])";

/** Follows the pointer for as long as it is pressed, during which answers wait and so nothing moves under it. */
export class Pointer {
  /** @type {{start: number, now: number, clicks: number, extend: boolean} | null} A press in the text, and its columns. */
  press = null;
  /** @type {EventTarget | null} What is pressed, be it text or a control. */
  target = null;

  /** @param {Surface} surface */
  constructor(surface) {
    const { sheet, view, sync, signal } = surface;
    const options = { capture: true, signal };
    let resume = () => {};

    /** @param {MouseEvent} event */
    const hold = (event) => {
      if (event.button !== 0 || sync.pause) return;
      this.target = event.target;
      sync.pause = new Promise((resolve) => (resume = resolve));
    };
    const release = () => {
      if (!sync.pause) return;
      sync.pause = this.target = this.press = null;
      resume();
      if (!signal.aborted) surface.draw();
    };
    /** @param {MouseEvent} event */
    const down = (event) => {
      hold(event);
      if (event.button !== 0 || !(event.target instanceof Element)) return;
      if (event.target.closest(KEYLESS)) event.preventDefault();
      if (event.target.closest(CONTROLS)) return;
      this.press = { start: event.clientX, now: event.clientX, clicks: event.detail, extend: event.shiftKey };
    };
    /** @param {MouseEvent} event */
    const up = (event) => {
      if (!this.press) return;
      this.press.now = event.clientX;
      surface.readPage();
      // A click where the page only guessed the caret to be changes no selection there, but does on the host.
      surface.reportSelection(view.state.selection);
      release();
    };

    sheet.addEventListener("pointerdown", hold, options);
    view.dom.addEventListener("mousedown", (event) => event.defaultPrevented || down(event), { signal });
    addEventListener("mousemove", (event) => this.press && (this.press.now = event.clientX), options);
    addEventListener("mouseup", up, { signal });
    // A control gets its click first.
    addEventListener("pointerup", () => this.press || setTimeout(() => this.press || release()), options);
    for (const type of ["pointercancel", "dragend", "contextmenu"]) addEventListener(type, release, options);
    addEventListener("blur", release, { signal });
    signal.addEventListener("abort", release);
  }
}
