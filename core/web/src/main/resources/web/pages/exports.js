import { withQuery } from "../api.js";
import { h } from "../dom.js";
import { host } from "../host.js";

const FORMATS = [
  ["Markdown", "markdown", "md"],
  ["HTML page", "html", "html"],
  ["Email", "email", "html"],
  ["Text", "text", "txt"],
  ["JSON", "json", "json"],
];

/**
 * @param {string} id
 * @param {string} title
 */
export function exportActions(id, title) {
  return FORMATS.map(([label, format, ending]) => ({
    label: `Export as ${label}`,
    run() {
      const theme = format === "html" && host.themes.includes(host.theme) ? host.theme : undefined;
      h("a", { href: withQuery(`/api/documents/${id}`, { format, theme }), download: `${title}.${ending}` }).click();
    },
  }));
}
