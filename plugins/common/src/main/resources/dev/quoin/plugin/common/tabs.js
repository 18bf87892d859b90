/** @type {import("quoin").PluginModule} */
export default (plugin) => {
  const root = plugin.elements[0].type;
  /** @param {Element | null | undefined} tab */
  const show = (tab) => {
    const radio = tab?.querySelector("input");
    if (radio) radio.checked = true;
  };
  /** @param {string} id */
  const showing = (id) =>
    document.querySelector(`[data-id="${CSS.escape(id)}"] > .q-tab-list > :has(:checked)`)?.getAttribute("data-id");
  return {
    mount(dom, { element, editable, run }) {
      if (!element.type.endsWith("-heading")) return;
      // A label would hand the focus to its radio button, and so take it from the text.
      dom.addEventListener("click", (event) => {
        event.preventDefault();
        show(dom);
        if (editable) run(`${plugin.type}.setActiveTab`, { tabId: element.id });
      });
    },
    reveal(dom, { element }) {
      if (element.type.endsWith("-heading")) show(dom);
      else if (dom.dataset.tab)
        show(dom.parentElement?.querySelector(".q-tab-list")?.children[Number(dom.dataset.tab) - 1]);
    },
    actions: ({ element, run }) =>
      element.type !== root
        ? []
        : [
            { label: "Add tab", symbol: "plus", run: () => run(`${plugin.type}.addTabItem`, { focus: true }) },
            {
              label: "Delete tab",
              symbol: "trash-2",
              run: () => run(`${plugin.type}.deleteTabItem`, { tabId: showing(element.id) }),
            },
          ],
  };
};
