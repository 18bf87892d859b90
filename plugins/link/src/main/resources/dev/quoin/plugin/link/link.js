/** @import {ElementData} from "quoin" */

const FIELDS = [
  { name: "url", label: "Address", kind: "url" },
  { name: "title", label: "Title", kind: "string" },
];

/**
 * Whether this makes a link or changes one is left to the host, which knows where the caret is.
 * @param {Pick<import("quoin").EditorContext, "ask" | "run">} context
 * @param {ElementData} [link]
 */
async function edit({ ask, run }, link) {
  const changed = await ask("Link", FIELDS, link?.props ?? {});
  if (changed && Object.keys(changed).length > 0) setLink(run, { url: link?.props.url ?? "", ...changed });
}

/**
 * @param {import("quoin").EditorContext["run"]} run
 * @param {{url: string}} props
 */
function setLink(run, props) {
  const text = props.url.trim();
  run("Link.setLink", props, { type: "link", props: text ? props : null, text });
}

/** @param {import("quoin").EditorContext} editor */
const atCaret = (editor) =>
  edit(
    editor,
    editor.elements.find(({ type }) => type === "link"),
  );

/** @param {Element | null} anchor The host has left out an address that is not safe. */
function open(anchor) {
  if (anchor instanceof HTMLAnchorElement && anchor.href) window.open(anchor.href, "_blank", "noopener");
}

/** @type {import("quoin").PluginModule} */
export default () => ({
  hotkeys: { "Ctrl+K": atCaret },
  insert: atCaret,
  actions: (context) => [
    {
      label: `Open ${context.element.props.url || "link"}`,
      symbol: "external-link",
      run: () => open(document.querySelector(`a[data-id="${CSS.escape(context.element.id)}"]`)),
    },
    { label: "Edit link", symbol: "pencil", run: () => edit(context, context.element) },
    { label: "Remove link", symbol: "unlink", run: () => setLink(context.run, { url: "" }) },
  ],
});
