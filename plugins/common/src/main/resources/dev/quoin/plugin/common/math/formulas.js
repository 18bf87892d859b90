/** @type {typeof import("katex").default | undefined} Fetched with the first formula. */
let katex;

/**
 * @param {HTMLElement} into
 * @param {string} latex
 * @param {boolean} displayMode
 * @returns {void | Promise<void>}
 */
function draw(into, latex, displayMode) {
  if (katex) return katex.render(latex, into, { displayMode, throwOnError: false, strict: false, maxSize: 50 });
  // Without it, the host's MathML stays.
  return import("katex").then(
    (loaded) => {
      katex = loaded.default;
      draw(into, latex, displayMode);
    },
    () => {},
  );
}

/** @type {import("quoin").PluginModule} */
export default ({ inline }) => ({
  mount(dom, { element, editable, openSettings }) {
    const latex = String(element.props.latex ?? "");
    if (latex.trim()) draw(dom, latex, !inline);
    else if (editable)
      dom.replaceChildren(
        Object.assign(document.createElement("button"), { className: "empty-block", textContent: "Add a formula" }),
      );
    if (editable) dom.addEventListener("click", (event) => event.shiftKey || openSettings());
  },
  preview: ({ latex }, into) => draw(into, latex, true),
});
