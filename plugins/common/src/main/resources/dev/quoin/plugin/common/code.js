import hljs from "highlight.js";

/** Colouring is redone on each key, so very long code goes without. */
const LONGEST = 20_000;

/** @type {import("quoin").PluginModule} */
export default (plugin) => {
  const code = plugin.elements.find((element) => element.verbatim)?.type;
  return {
    highlight(text, { type, props }) {
      if (type !== code || text.length > LONGEST || !hljs.getLanguage(props.language ?? "")) return [];
      const coloured = document.createElement("template");
      coloured.innerHTML = hljs.highlight(text, { language: props.language }).value;
      const walker = document.createTreeWalker(coloured.content, NodeFilter.SHOW_TEXT);
      const tokens = [];
      while (walker.nextNode()) {
        const { textContent, parentElement } = walker.currentNode;
        tokens.push({ length: textContent?.length ?? 0, className: parentElement?.className });
      }
      return tokens;
    },
    actions({ element, ask, update }) {
      if (element.type !== code) return [];
      const language = element.props.language ?? "";
      const choices = [...new Set([language, ...(plugin.options.languages ?? hljs.listLanguages())])];
      const pick = async () => {
        const chosen = await ask("Language", [{ name: "language", label: "Language", kind: "choice", choices }], {
          language,
        });
        if (chosen) update(chosen);
      };
      return [{ label: `Language: ${language || "none"}`, symbol: "code", run: pick }];
    },
  };
};
