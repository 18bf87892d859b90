import { call } from "../api.js";
import { confirm, toast, withProgress } from "../dialogs.js";
import { counted, h } from "../dom.js";

/**
 * @typedef {object} Bundle
 * @property {string} name
 * @property {string} title
 * @property {string} version
 * @property {string} state
 * @property {boolean} host
 * @property {boolean} canRollBack
 * @property {string[]} provides
 * @property {string[]} problems
 */

/** @typedef {{lostTypes: string[], documents: number, blocks: number}} Loss */

/** @typedef {Loss & {bundles: {name: string, version: string, previousVersion: string | null}[], problems: string[], tooNew?: number}} Rehearsal */

/** @typedef {(name: string) => string} Titles What bundles are called in the console. */

/** @param {{documents: number, blocks: number}} impact */
const usedBy = ({ documents, blocks }) => `${counted(blocks, "block")} in ${counted(documents, "document")}`;

/** @param {Loss} loss */
const lossOf = (loss) => `${loss.lostTypes.join(", ")}, used by ${usedBy(loss)}`;

/** @param {Loss & {items: Bundle[]}} outcome */
function report(outcome) {
  const installed = outcome.items.map(({ title, version }) => `${title} ${version}`).join(", ");
  toast(`Installed ${installed}${outcome.lostTypes.length > 0 ? `. Now missing: ${lossOf(outcome)}` : ""}`);
}

/**
 * @param {string} question
 * @param {string} verb
 * @param {Rehearsal} rehearsal
 * @param {Titles} titleOf
 */
function confirmRehearsed(question, verb, rehearsal, titleOf) {
  const { bundles, lostTypes, problems, tooNew = 0 } = rehearsal;
  const warnings = [
    ...(lostTypes.length > 0 ? [`This loses ${lossOf(rehearsal)}. They would show as plain text.`] : []),
    ...(tooNew > 0 ? [`${counted(tooNew, "block")} would be too new for it: kept, but not editable.`] : []),
    ...problems,
  ];
  const steps = bundles.map(({ name, version, previousVersion }) =>
    h("li", {}, `${titleOf(name)} ${previousVersion ? `from ${previousVersion} to ` : ""}${version}`),
  );
  return confirm(
    question,
    verb,
    h("ul", {}, ...steps),
    ...warnings.map((warning) => h("p", { class: "problem" }, warning)),
    warnings.length === 0 && h("p", {}, "A rehearsal on copies of stored blocks found nothing wrong."),
  );
}

/**
 * Installs jars as one change. Where they replace something, or the rehearsal objects, it asks first.
 * @param {File[]} jars
 * @param {Titles} titleOf
 */
export async function installJars(jars, titleOf) {
  if (jars.length === 0) return;
  const body = new FormData();
  jars.forEach((jar) => body.append("jar", jar));
  const names = jars.map((jar) => jar.name).join(", ");
  /** @type {Rehearsal} */
  const rehearsal = await withProgress(`Rehearsing ${names}`, (progress) =>
    call("POST", "/api/bundles?dryRun=true", body, progress),
  );
  const plain = rehearsal.problems.length === 0 && rehearsal.bundles.every(({ previousVersion }) => !previousVersion);
  if (plain || (await confirmRehearsed("Install these?", "Install", rehearsal, titleOf)))
    report(await withProgress(`Installing ${names}`, (progress) => call("POST", "/api/bundles", body, progress)));
}

/** @param {string} name One of the catalogue's. */
export async function installNamed(name) {
  report(await call("POST", `/api/bundles/${name}/install`));
}

/**
 * @param {string} name
 * @param {Titles} titleOf
 */
export async function rollBack(name, titleOf) {
  const path = `/api/bundles/${name}/rollback`;
  const rehearsal = await withProgress("Rehearsing", () => call("POST", `${path}?dryRun=true`));
  if (await confirmRehearsed(`Roll ${titleOf(name)} back?`, "Roll back", rehearsal, titleOf))
    report(await call("POST", path));
}

/**
 * @param {string} name
 * @param {Titles} titleOf
 */
export async function uninstall(name, titleOf) {
  const impact = await call("DELETE", `/api/bundles/${name}?dryRun=true`);
  const effect = impact.documents
    ? `It is used by ${usedBy(impact)}. They show as plain text until it is installed again.`
    : "No document uses it.";
  const dependents = impact.dependents.map(titleOf).join(", ");
  const waiting =
    dependents && h("p", { class: "problem" }, `These need it, and would wait for it to return: ${dependents}.`);
  if (await confirm(`Uninstall ${titleOf(name)}?`, "Uninstall", h("p", {}, effect), waiting))
    await call("DELETE", `/api/bundles/${name}`);
}
