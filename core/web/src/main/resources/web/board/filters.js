import { call } from "../api.js";
import { confirm, toast } from "../dialogs.js";
import { h } from "../dom.js";
import { host } from "../host.js";
import { menuButton } from "../menu.js";
import { COLORS, askForTag, colorName } from "./card.js";

/** @import {DropType, Tag} from "./card.js" */

/**
 * @param {HTMLSelectElement} select
 * @param {string} any
 * @param {string[][]} choices Each is a value and its label.
 */
function offer(select, any, choices) {
  const chosen = select.value;
  const options = [["", any], ...choices].map(([value, label]) =>
    h("option", { value, selected: value === chosen }, label),
  );
  // Replacing the options of a list that is open would close it.
  if (
    options.length !== select.length ||
    options.some((option, i) => option.text !== select.options[i].text || option.value !== select.options[i].value)
  ) {
    select.replaceChildren(...options);
  }
}

/** @param {Tag} tag */
function tagActions(tag) {
  const path = `/api/tags/${tag.id}`;
  const edit = () => askForTag("Edit tag", tag).then((answer) => answer && call("PATCH", path, answer));
  const erase = () =>
    confirm(`Delete the tag “${tag.label}”?`, "Delete", h("p", {}, "Its drops stay.")).then(
      (yes) => yes && call("DELETE", path),
    );
  return [
    { label: "Edit tag…", run: edit },
    { label: "Delete tag", run: erase },
  ];
}

/** The choice of a type, a tag and a colour. */
export class Filters {
  #type = h("select", { "aria-label": "Type" });
  #tag = h("select", { "aria-label": "Tag" });
  #color = h("select", { "aria-label": "Colour" });
  /** @type {Tag[]} */
  #tags = [];
  #manage = menuButton("ellipsis", "Actions for this tag", () =>
    this.#tags.filter(({ id }) => id === this.#tag.value).flatMap(tagActions),
  );
  element = h(
    "div",
    { class: "filters", role: "group", "aria-label": "Filters" },
    this.#type,
    this.#color,
    this.#tag,
    this.#manage,
  );

  /** @param {() => Promise<unknown>} onChange */
  constructor(onChange) {
    this.element.addEventListener("change", () => onChange().catch(toast));
  }

  get query() {
    return { type: this.#type.value, tag: this.#tag.value, color: this.#color.value };
  }

  get isSet() {
    return Object.values(this.query).some(Boolean);
  }

  clear() {
    this.#type.value = this.#tag.value = this.#color.value = "";
  }

  /**
   * @param {DropType[]} types
   * @param {Tag[]} tags
   */
  offer(types, tags) {
    this.#tags = tags;
    offer(
      this.#type,
      "All types",
      types.map(({ type, name }) => [type, name]),
    );
    offer(
      this.#color,
      "All colours",
      COLORS.map((color) => [color, colorName(color)]),
    );
    offer(
      this.#tag,
      "All tags",
      tags.map(({ id, label }) => [id, label]),
    );
    this.#manage.hidden = !host.editable || !this.#tag.value;
  }
}
