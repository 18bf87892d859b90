/** How much of a heading's end is its arrow, in pixels. The rest is text to edit. */
const ARROW = 44;

/** @type {import("quoin").PluginModule} */
export default () => ({
  mount(dom, { element, editable, update }) {
    if (element.type !== "accordion-list-item" || !editable) return;
    dom.addEventListener("click", (event) => {
      if (event.target instanceof Element && event.target.closest("summary")?.parentElement === dom) {
        event.preventDefault();
        if (event.clientX > dom.getBoundingClientRect().right - ARROW)
          update({ isExpanded: !element.props.isExpanded });
      }
    });
  },
  enter({ element, parent, run }) {
    if (element.type.endsWith("-content") && parent?.props.isExpanded === false) {
      run("updateElement", { elementId: parent.id, props: { isExpanded: true } });
    }
  },
  actions: ({ element, run, update }) =>
    element.type !== "accordion-list-item"
      ? []
      : [
          {
            label: element.props.isExpanded ? "Fold" : "Unfold",
            run: () => update({ isExpanded: !element.props.isExpanded }),
          },
          { label: "Add section", run: () => run("insertElement", { type: element.type, at: "next", focus: true }) },
          { label: "Delete section", run: () => run("deleteElement", { elementId: element.id }) },
        ],
});
