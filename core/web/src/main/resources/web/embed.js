/**
 * The editor as an element of another application's page:
 * `<quoin-editor document="ID" token="TOKEN"></quoin-editor>`. The host must list that page's origin in
 * `quoin.web.embedOrigins`. It runs in a frame, so neither side's styles or scripts reach the other.
 */
(() => {
  const host = new URL(/** @type {HTMLScriptElement} */ (document.currentScript).src).origin;

  class QuoinEditor extends HTMLElement {
    static observedAttributes = ["document", "token"];
    #root = this.attachShadow({ mode: "open" });

    connectedCallback() {
      const id = this.getAttribute("document");
      const token = this.getAttribute("token");
      if (!id) return this.#root.replaceChildren();
      const frame = Object.assign(document.createElement("iframe"), {
        title: "Document editor",
        allow: "clipboard-write",
      });
      frame.src = `${host}/documents/${encodeURIComponent(id)}${token ? `#token=${encodeURIComponent(token)}` : ""}`;
      frame.style.cssText = "display:block;width:100%;height:100%;min-height:20rem;border:0";
      this.style.display ||= "block";
      this.#root.replaceChildren(frame);
    }

    attributeChangedCallback() {
      if (this.isConnected) this.connectedCallback();
    }
  }

  if (!customElements.get("quoin-editor")) customElements.define("quoin-editor", QuoinEditor);
})();
