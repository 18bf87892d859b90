const COMMANDS = {
  "Add row": "insertTableRow",
  "Add column": "insertTableColumn",
  "Delete row": "deleteTableRow",
  "Delete column": "deleteTableColumn",
  Header: "toggleHeaderRow",
  Merge: "mergeCells",
  Split: "splitCell",
};

/** @type {import("quoin").PluginModule} */
export default () => ({
  actions: ({ element, run }) =>
    element.type !== "table"
      ? []
      : Object.entries(COMMANDS).map(([label, name]) => ({ label, run: () => run(`Table.${name}`) })),
});
