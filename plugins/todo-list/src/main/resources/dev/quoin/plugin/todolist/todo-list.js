/** @type {import("quoin").PluginModule} */
export default () => ({
  mount(dom, { element, editable, update }) {
    const box = dom.querySelector("input");
    if (box && editable) {
      box.disabled = false;
      box.checked = Boolean(element.props.checked);
      box.addEventListener("change", () => update({ checked: box.checked }));
    }
  },
});
