import { JSDOM } from "jsdom";

// Both editors leave HTML to a browser's DOM.
const { window } = new JSDOM();
for (const name of ["window", "document", "navigator", "DOMParser", "Node", "Element", "HTMLElement"]) {
  Object.defineProperty(globalThis, name, { value: window[name], configurable: true });
}
