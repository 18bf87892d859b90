/** How much of a heading's end is its arrow, in pixels. The rest is text to edit. */
const ARROW = 44;

/**
 * The caret leaves a section that is folded, which would otherwise stay open for it.
 * @param {import("quoin").ElementContext} context
 * @param {boolean} isExpanded
 */
function setExpanded({ element, update, select }, isExpanded) {
  const item = document.querySelector(`details[data-id="${CSS.escape(element.id)}"]`);
  const heading = item?.querySelector("summary")?.dataset.id;
  if (!isExpanded && heading) select(heading);
  update({ isExpanded });
  item?.toggleAttribute("open", isExpanded);
}

/** @type {import("quoin").PluginModule} */
export default () => ({
  mount(dom, context) {
    if (!(dom instanceof HTMLDetailsElement) || !context.editable) return;
    dom.open = context.element.props.isExpanded !== false;
    dom.addEventListener("click", (event) => {
      if (event.target instanceof Element && event.target.closest("summary")?.parentElement === dom) {
        event.preventDefault();
        if (event.clientX > dom.getBoundingClientRect().right - ARROW) setExpanded(context, !dom.open);
      }
    });
  },
  reveal(dom, { element }) {
    if (element.type.endsWith("-content")) dom.closest("details")?.toggleAttribute("open", true);
  },
  actions(context) {
    const { element, run } = context;
    if (element.type !== "accordion-list-item") return [];
    const open = element.props.isExpanded !== false;
    return [
      {
        label: open ? "Fold" : "Unfold",
        symbol: open ? "chevron-up" : "chevron-down",
        run: () => setExpanded(context, !open),
      },
      {
        label: "Add section",
        symbol: "plus",
        run: () => run("insertElement", { type: element.type, at: "next", focus: true }),
      },
      { label: "Delete section", symbol: "trash-2", run: () => run("deleteElement", { elementId: element.id }) },
    ];
  },
});
