/** @type {import("quoin").PluginModule} */
export default (plugin) => {
  /** @param {string} verb */
  const command = (verb) => `${plugin.type}.${plugin.commands.find((name) => name.startsWith(verb))}`;
  return {
    actions: ({ element, run }) =>
      element.type !== plugin.elements[0].type
        ? []
        : [
            { label: "Add", symbol: "plus", run: () => run(command("add"), { focus: true }) },
            { label: "Move back", symbol: "chevron-up", run: () => run(command("moveUp")) },
            { label: "Move on", symbol: "chevron-down", run: () => run(command("moveDown")) },
            { label: "Remove", symbol: "trash-2", run: () => run(command("delete")) },
          ],
  };
};
