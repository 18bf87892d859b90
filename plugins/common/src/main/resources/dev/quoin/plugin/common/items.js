/** @type {import("quoin").PluginModule} */
export default (plugin) => {
  /** @param {string} verb */
  const command = (verb) => `${plugin.type}.${plugin.commands.find((name) => name.startsWith(verb))}`;
  const labels = { add: "Add", moveUp: "Move back", moveDown: "Move on", delete: "Remove" };
  return {
    actions: ({ element, run }) =>
      element.type !== plugin.elements[0].type
        ? []
        : Object.entries(labels).map(([verb, label]) => ({ label, run: () => run(command(verb)) })),
  };
};
