import { Decoration } from "prosemirror-view";
import { call } from "../../api.js";
import { h } from "../../dom.js";
import { host } from "../../host.js";
import { preferences } from "../../preferences.js";
import { listen } from "../../stream.js";
import { mapPoint, withMoves } from "../sync/mapping.js";

/** @import {Point} from "quoin" */
/** @import {Surface} from "./surface.js" */

/** @typedef {{client: string, name: string, revision: number, point: Point, seen: number}} Peer */

const THROTTLE_MS = 200;
const HEARTBEAT_MS = 20_000;
const GONE_AFTER_MS = 90_000;
const COLOURS = ["#b42334", "#9a4a00", "#16703c", "#1b57c2", "#7b35c1", "#0b6b78"];

/** @param {string} client */
const numberOf = (client) => [...client].reduce((sum, character) => sum + character.charCodeAt(0), 0);

/**
 * Shows other people's cursors, and tells them of this one.
 * @param {Surface} surface
 */
export function attachPresence(surface) {
  const { sync, signal } = surface;
  /** @type {Map<string, Peer>} */
  const peers = new Map();
  let told = "";
  let timer = 0;

  /** @param {Point | null} point */
  const tell = (point) => {
    told = JSON.stringify(point);
    const name = preferences.getItem("name") ?? `Guest ${numberOf(sync.client) % 100}`;
    // A cursor that does not arrive is sent again soon.
    if (host.editable)
      call("POST", `/api/documents/${sync.id}/presence`, {
        client: sync.client,
        name,
        revision: sync.revision,
        point,
      }).catch(() => {});
  };
  const tellIfMoved = () => {
    timer = 0;
    if (JSON.stringify(sync.confirmed.selection.focus) !== told) tell(sync.confirmed.selection.focus);
  };
  surface.addEventListener("draw", () => (timer ||= setTimeout(tellIfMoved, THROTTLE_MS)));
  const heartbeat = setInterval(() => tell(sync.confirmed.selection.focus), HEARTBEAT_MS);
  addEventListener(
    "pagehide",
    () =>
      host.editable &&
      navigator.sendBeacon(
        `/api/documents/${sync.id}/presence`,
        JSON.stringify({ client: sync.client, name: "", revision: 0 }),
      ),
    { signal },
  );
  signal.addEventListener("abort", () => {
    clearInterval(heartbeat);
    clearTimeout(timer);
    tell(null);
  });

  listen(
    "/api/live",
    (event, peer) => {
      if (event !== "presence" || peer.document !== sync.id || peer.client === sync.client) return;
      if (peer.point && !peers.has(peer.client)) told = "";
      if (peer.point) peers.set(peer.client, { ...peer, seen: Date.now() });
      else peers.delete(peer.client);
      surface.readPage();
      surface.draw();
    },
    signal,
  );

  sync.addEventListener("operations", (event) => {
    const { revision, operations } = /** @type {CustomEvent} */ (event).detail;
    peers.forEach(
      (peer) =>
        peer.revision < revision &&
        (peer.point = withMoves(operations).reduce(
          (/** @type {Point} */ point, each) => mapPoint(point, each),
          peer.point,
        )),
    );
  });

  surface.decorators.push(() =>
    [...peers.values()]
      .filter(({ point, seen }) => Date.now() - seen < GONE_AFTER_MS && sync.shown.blocks.line(point)?.runs)
      .map(({ client, name, point }) => {
        const draw = () =>
          h("span", {
            class: "peer",
            "data-name": name,
            style: `--peer:${COLOURS[numberOf(client) % COLOURS.length]}`,
          });
        return Decoration.widget(surface.position(point), draw, {
          key: client + name,
          side: -1,
          ignoreSelection: true,
        });
      }),
  );
}
