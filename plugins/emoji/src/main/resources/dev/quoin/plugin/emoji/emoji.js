/** @type {import("quoin").PluginModule} */
export default () => ({
  picker: {
    trigger: ":",
    async search(query, ask) {
      /** @type {{name: string, emoji: string}[]} */
      const found = query.length < 2 ? [] : await ask("Emoji.searchEmoji", { query });
      return found.map(({ name, emoji }) => ({
        label: name.replaceAll("_", " "),
        icon: emoji,
        command: { name: "Emoji.insertEmoji", emoji },
      }));
    },
  },
});
