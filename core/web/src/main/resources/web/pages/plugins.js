import { call } from "../api.js";
import { ask, confirm, toast, withProgress } from "../dialogs.js";
import { chooseFiles, counted, h, onFilesDropped } from "../dom.js";
import { host } from "../host.js";
import { menuButton } from "../menu.js";

/** @typedef {{name: string, version: string, state: string, provides: string[], problems: string[]}} Bundle */

/** @param {File[]} jars */
async function install(jars) {
  for (const jar of jars) {
    await withProgress(`Installing ${jar.name}`, (report) => call("POST", "/api/bundles", jar, report)).then(
      (bundle) => toast(`Installed ${bundle.name} ${bundle.version}`),
      (error) => toast(new Error(`Cannot install ${jar.name}: ${error.message}`)),
    );
  }
}

/** @param {string} name */
async function uninstall(name) {
  const { documents, blocks } = await call("DELETE", `/api/bundles/${name}?dryRun=true`);
  const effect = documents
    ? `It is used by ${counted(blocks, "block")} in ${counted(documents, "document")}. They show as plain text until it is installed again.`
    : "No document uses it.";
  if (await confirm(`Uninstall ${name}?`, "Uninstall", h("p", {}, effect)))
    await call("DELETE", `/api/bundles/${name}`);
}

/** @param {string} type */
async function editOptions(type) {
  const options = JSON.stringify(await call("GET", `/api/options/${type}`), null, 2);
  const answer = await ask(
    `Options of ${type}`,
    [{ name: "options", label: 'As JSON, such as {"maxSize": 1000000}', kind: "text" }],
    { options },
  );
  if (answer?.options !== undefined) await call("PUT", `/api/options/${type}`, new Blob([answer.options || "{}"]));
}

/**
 * @param {HTMLElement} main
 * @param {AbortSignal} signal
 */
export default async function pluginsPage(main, signal) {
  document.title = "Plugins";
  const list = h("ul", { class: "rows bundles" });

  /** @param {Bundle} bundle */
  const row = ({ name, version, state, provides, problems }) => {
    const verb = state === "active" ? "Stop" : "Start";
    const actions = () =>
      [
        { label: verb, run: () => call("POST", `/api/bundles/${name}/${verb.toLowerCase()}`) },
        ...host.plugins
          .filter((plugin) => plugin.bundle === name)
          .map(({ type }) => ({ label: `Options of ${type}`, run: () => editOptions(type) })),
        { label: "Uninstall", run: () => uninstall(name) },
      ].map(({ label, run }) => ({ label, run: () => run().then(load) }));
    const about = h(
      "div",
      {},
      h("strong", {}, provides.join(", ") || name),
      h("small", {}, provides.length > 0 ? `${name} ${version}` : version),
      ...problems.map((problem) => h("small", { class: "problem" }, problem)),
    );
    return h(
      "li",
      {},
      about,
      h("span", { class: `state ${state}` }, state),
      menuButton("ellipsis", `Actions for ${name}`, actions),
    );
  };

  const load = async () => {
    /** @type {Bundle[]} */
    const bundles = await call("GET", "/api/bundles");
    /** @param {Bundle} bundle Those that need a look come first, and the host's own last. */
    const rank = (bundle) =>
      bundle.state !== "active" || bundle.problems.length > 0 ? 0 : bundle.provides.length > 0 ? 1 : 2;
    list.replaceChildren(...bundles.sort((one, other) => rank(one) - rank(other)).map(row));
  };

  /** @param {File[]} jars */
  const take = (jars) => install(jars).then(load);
  await load();
  host.addEventListener("change", () => load().catch(toast), { signal });
  onFilesDropped(main, take);
  main.append(
    h(
      "div",
      { class: "page-head" },
      h("h1", {}, "Plugins"),
      h("button", { class: "primary", onclick: () => chooseFiles(".jar", true).then(take) }, "Install a jar"),
    ),
    h(
      "p",
      { class: "hint" },
      "Drop a jar here to install or update it. A bundle runs with all the rights of the host, so install only what you trust.",
    ),
    list,
  );
}
