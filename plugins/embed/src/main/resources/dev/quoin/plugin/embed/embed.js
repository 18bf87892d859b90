/** @param {import("quoin").ElementContext} context */
async function askAddress({ element, ask, run }) {
  const answer = await ask("Embed", [{ name: "url", label: "Address", kind: "url" }], {
    url: element.props.provider?.url,
  });
  if (answer?.url) run("Embed.updateEmbedUrl", answer);
}

/** @type {import("quoin").PluginModule} */
export default () => ({
  mount(dom, context) {
    if (context.element.props.provider || !context.editable) return;
    const button = Object.assign(document.createElement("button"), {
      className: "empty-block",
      textContent: "Embed a page",
    });
    button.addEventListener("click", () => askAddress(context));
    dom.className = "";
    dom.replaceChildren(button);
  },
  actions: (context) => [{ label: "Address", symbol: "link", run: () => askAddress(context) }],
});
