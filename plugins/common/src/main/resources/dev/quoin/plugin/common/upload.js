/** @type {Record<string, string>} */
const ACCEPTED = { image: "image/*", video: "video/*" };

/**
 * What an image, a video or a file keeps of an upload.
 * @param {string} type
 * @param {import("quoin").StoredFile} file
 */
function propsOf(type, { id, url, name, size, dimensions }) {
  if (type === "image") return { id, src: url, alt: name, sizes: dimensions ?? { width: 0, height: 0 } };
  return type === "file" ? { id, src: url, name, size, format: name.split(".").pop() } : { src: url };
}

/** @type {import("quoin").PluginModule} */
export default (plugin) => {
  /** @param {import("quoin").ElementContext} context */
  const choose = async ({ element, upload, update }) => {
    const file = await upload(plugin.options.accept ?? ACCEPTED[element.type] ?? "", plugin.options.maxSize);
    if (file) update(propsOf(element.type, file));
  };
  return {
    mount(dom, context) {
      if (context.element.props.src || !context.editable) return;
      const button = Object.assign(document.createElement("button"), { className: "empty-block" });
      button.textContent = `Upload ${context.element.type === "image" ? "an" : "a"} ${context.element.type}`;
      button.addEventListener("click", () => choose(context));
      dom.className = "";
      dom.replaceChildren(button);
    },
    actions: (context) => [{ label: "Upload", symbol: "upload", run: () => choose(context) }],
  };
};
