import { notice } from "../../dialogs.js";
import { h } from "../../dom.js";

/** @type {{text: HTMLTextAreaElement, dismissals: (() => void)[]} | null} */
let open = null;

/**
 * Shows text that the host would not take, until the person puts it away. More of it joins the same notice.
 * @param {string} reason
 * @param {string} text
 */
export function rescue(reason, text, onDismiss = () => {}) {
  if (!open) {
    const own = {
      text: h("textarea", { readonly: true, rows: 3, "aria-label": "Text that is not saved" }),
      dismissals: [],
    };
    const dismiss = () => {
      open?.dismissals.forEach((each) => each());
      open = null;
    };
    const copy = () => {
      own.text.select();
      document.execCommand("copy");
    };
    open = own;
    open.dismissals.push(
      notice(
        h("strong", {}, "This text is not saved"),
        h("span", {}, reason[0].toUpperCase() + reason.slice(1)),
        own.text,
        h(
          "div",
          { class: "buttons" },
          h("button", { onclick: copy }, "Copy"),
          h("button", { onclick: dismiss }, "Dismiss"),
        ),
      ),
    );
  }
  open.text.value += text;
  open.dismissals.push(onDismiss);
}
