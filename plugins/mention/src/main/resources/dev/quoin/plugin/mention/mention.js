/** @type {import("quoin").PluginModule} */
export default () => ({
  picker: {
    trigger: "@",
    async search(query, ask) {
      /** @type {{id: string, name: string}[]} */
      const people = await ask("Mention.searchPeople", { query });
      // A host with no directory can still mention a name.
      const choices = people.length > 0 || !query ? people : [{ id: "", name: query }];
      return choices.map((props) => ({
        label: props.name,
        symbol: "at-sign",
        command: { name: "Mention.insertMention", props },
      }));
    },
  },
});
