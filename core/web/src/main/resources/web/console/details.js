import { call } from "../api.js";
import { confirm } from "../dialogs.js";
import { h } from "../dom.js";

/** @import {Titles} from "./changes.js" */

/** @typedef {{kind: string, name: string, provider: string | null, optional: boolean, met: boolean}} Need */

/**
 * @param {string} heading
 * @param {string[]} items
 */
function section(heading, items, className = "") {
  return (
    items.length > 0 &&
    h("section", {}, h("h3", {}, heading), h("ul", { class: className }, ...items.map((item) => h("li", {}, item))))
  );
}

/**
 * Shows what a bundle needs, who needs it, who signed it and what it replaced.
 * @param {string} name
 * @param {Titles} titleOf
 */
export async function showDetails(name, titleOf) {
  const { title, version, provides, problems, dependents, signer, previous, ...rest } = await call(
    "GET",
    `/api/bundles/${name}`,
  );
  /** @type {Need[]} */
  const needs = rest.needs;
  /** @param {boolean} optional */
  const unmet = (optional) =>
    needs.filter((need) => !need.met && need.optional === optional).map((need) => `The ${need.kind} ${need.name}`);
  const providers = [...new Set(needs.flatMap((need) => (need.met && need.provider) || []))].map(
    (provider) =>
      `${titleOf(provider)}: ${needs.flatMap((need) => (need.provider === provider ? need.name : [])).join(", ")}`,
  );
  await confirm(
    title,
    null,
    h("p", { class: "hint" }, `${name} ${version}`),
    h("p", {}, signer ? `Signed by ${signer}.` : "Not signed.", previous && ` It replaced ${previous.version}.`),
    section("Problems", problems, "problem"),
    section("Lacks", unmet(false), "problem"),
    section("Provides", provides),
    section("Needed by", dependents.map(titleOf)),
    section("Needs", providers),
    section("Would also use", unmet(true)),
  );
}
