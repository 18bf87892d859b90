import { call, credentials } from "../api.js";
import { h } from "../dom.js";

/**
 * Asks for a token until one is right, and resolves to its session.
 * @param {string} problem
 * @returns {Promise<{role: string, person: string}>}
 */
export function signIn(problem) {
  const token = h("input", { type: "password", required: true, autocomplete: "current-password" });
  const message = h("p", { class: "problem", role: "alert" }, problem);
  const hint = h("p", {}, "Open the address that ", h("code", {}, "quoin serve"), " printed, or paste a token.");
  const form = h(
    "form",
    {},
    h("h1", {}, "Sign in to Quoin"),
    hint,
    h("label", {}, h("span", {}, "Token"), token),
    message,
    h("button", { class: "primary" }, "Sign in"),
  );
  document.body.replaceChildren(h("main", { class: "sign-in" }, form));
  token.focus();
  return new Promise((resolve) =>
    form.addEventListener("submit", (event) => {
      event.preventDefault();
      credentials.token = token.value.trim();
      call("POST", "/api/session")
        .then(() => call("GET", "/api/session"))
        .then(resolve, (error) => (message.textContent = error.message));
    }),
  );
}
