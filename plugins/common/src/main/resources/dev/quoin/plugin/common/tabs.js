/** @type {import("quoin").PluginModule} */
export default (plugin) => {
  const root = plugin.elements[0].type;
  /** @param {HTMLElement} tab */
  const show = (tab) => {
    const radio = tab.querySelector("input");
    if (radio) radio.checked = true;
  };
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
    enter({ element, parent, run }) {
      const tabId = element.props.referenceId;
      if (tabId && parent && parent.props.activeTabId !== tabId) run(`${plugin.type}.setActiveTab`, { tabId });
    },
    actions: ({ element, run }) =>
      element.type !== root
        ? []
        : [
            { label: "Add tab", run: () => run(`${plugin.type}.addTabItem`) },
            { label: "Delete tab", run: () => run(`${plugin.type}.deleteTabItem`) },
          ],
  };
};
