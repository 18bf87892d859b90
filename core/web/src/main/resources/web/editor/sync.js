import { ApiError, call, withQuery } from "../api.js";
import { toast, withProgress } from "../dialogs.js";
import { randomId } from "../dom.js";
import { host } from "../host.js";
import { listen } from "../stream.js";
import { Blocks, caret, edge, isCaret, sameLine, units } from "./blocks.js";
import { mapSelection, reorder, steps } from "./mapping.js";
import { predict, typedSinceLastKey } from "./prediction.js";

/** @import {BlockView, Command, ElementView, Json, Selection} from "quoin" */
/** @import {Intent, State} from "./prediction.js" */

const RETRY_MS = 500;
const BARRED_RETRY_MS = 3000;

/** Asking now and then makes up for a lost event, and keeps the host following the document. */
const POLL_MS = 45_000;

/** Blocks that show other blocks, as a table of contents does, are drawn anew once typing pauses. */
const DEPENDENTS_MS = 400;

/** @param {ElementView} line */
const isVerbatim = (line) => host.elements.get(line.type)?.info.verbatim ?? false;

/**
 * @param {State} state
 * @param {Intent} intent
 */
function guess(state, intent) {
  const guessed = predict(state, intent, isVerbatim);
  intent.unguessed = guessed === state && !intent.query;
  return guessed;
}

/** @param {unknown} error */
const isPassing = (error) => error instanceof ApiError && (error.status === 0 || error.status > 500);

/**
 * Keeps a document in step with the server, which alone decides what an edit does. The page shows the confirmed state
 * with guesses at the waiting intents laid over it. One request is under way at a time, so nothing can overtake.
 * It sends `change` whenever `shown` or `status` does, `answer` before it takes one in, and `operations` with each
 * confirmed revision.
 */
export class Sync extends EventTarget {
  client = randomId();
  revision = 0;
  /** @type {State} */
  confirmed = { blocks: Blocks.of([]), selection: caret({ blockId: "", path: [0], offset: 0 }) };
  shown = this.confirmed;
  /** Whether the last change was the person's own, and so should be scrolled to. */
  ownChange = false;
  /** @type {Intent[]} */
  #waiting = [];
  #running = false;
  #offline = false;
  #barred = false;
  #signal;
  /** How many intents go one at a time, to find the one that was refused. */
  #singly = 0;
  #behind = false;
  #redrawAll = false;
  #redrawDependents = false;
  #dependentsTimer = 0;
  /** @type {Set<string>} */
  #dependents = new Set();

  /**
   * @param {string} id
   * @param {AbortSignal} signal
   */
  constructor(id, signal) {
    super();
    this.id = id;
    this.#signal = signal;
    const poll = setInterval(() => this.#pull(), POLL_MS);
    signal.addEventListener("abort", () => clearInterval(poll));
    listen(
      "/api/live",
      (event, data) =>
        (event === "open" || (event === "revision" && data.document === id && data.revision > this.revision)) &&
        this.#pull(),
      signal,
    );
    host.addEventListener("change", () => this.#pull(true), { signal });
  }

  get isSaved() {
    return this.#waiting.length === 0;
  }

  get status() {
    if (this.#barred) return "Not saved";
    if (this.#offline) return this.isSaved ? "Offline" : "Offline: not saved yet";
    return !host.editable ? "Read only" : this.isSaved ? "Saved" : "Saving…";
  }

  /**
   * The end of the text before the caret. While a key waits whose effect is not guessed, such as Tab in a table, the
   * caret is shown in the wrong line, and all that is known is what was typed since.
   * @param {number} most
   */
  textBeforeCaret(most) {
    if (this.#waiting.some((intent) => intent.unguessed)) return typedSinceLastKey(this.#waiting).slice(-most);
    const { blocks, selection } = this.shown;
    const line = blocks.line(selection.focus);
    const { offset } = selection.focus;
    return line && isCaret(selection) && !isVerbatim(line) ? units(line).slice(Math.max(0, offset - most), offset) : "";
  }

  /** Resolves to the title. */
  async load() {
    const answer = await call("GET", this.#address());
    this.#accept(answer, true);
    this.shown = this.confirmed = { ...this.confirmed, selection: caret(edge(answer.blocks[0], "start")) };
    // A change may have come between that answer and the start of listening.
    this.#pull();
    return answer.title;
  }

  /**
   * Runs a command after all that is waiting. Resolves to its result, or to undefined if it is refused.
   * @param {Command | ((state: State) => Command[])} command
   * @returns {Promise<any>}
   */
  run(command) {
    return new Promise((resolve) => this.#add({ command, resolve }));
  }

  /**
   * As `run`, for a command that changes nothing.
   * @param {Command} command
   * @returns {Promise<any>}
   */
  query(command) {
    return new Promise((resolve) => this.#add({ command, resolve, query: true }));
  }

  /** @param {Selection} selection In the document as it is shown. */
  select(selection) {
    const { focus } = this.shown.selection;
    if (this.isSaved) {
      this.shown = this.confirmed = { ...this.confirmed, selection };
      this.#announce(false);
    } else if (selection.blocks.length === 0 && sameLine(selection.anchor, focus) && sameLine(selection.focus, focus)) {
      this.#add({ shift: [selection.anchor.offset - focus.offset, selection.focus.offset - focus.offset] });
    } else if ([selection.anchor, selection.focus].every(({ blockId }) => this.confirmed.blocks.get(blockId))) {
      this.#add({ select: selection });
    } else {
      this.#announce(false);
    }
  }

  /** @param {Intent} intent */
  #add(intent) {
    this.#waiting.push(intent);
    this.shown = guess(this.shown, intent);
    this.#announce(true);
    // What else this event does goes in the same batch, and so the same undo step.
    queueMicrotask(() => this.#work());
  }

  #pull(all = false) {
    this.#behind = true;
    this.#redrawAll ||= all;
    this.#work();
  }

  async #work() {
    if (this.#running || this.revision === 0) return;
    this.#running = true;
    try {
      while (!this.isSaved || this.#behind) await this.#exchange();
    } finally {
      this.#running = false;
    }
  }

  async #exchange() {
    while (this.#waiting[0] && !this.#waiting[0].command)
      this.confirmed = predict(this.confirmed, this.#waiting.splice(0, 1)[0], isVerbatim);
    const batch = this.#nextBatch();
    const all = this.#redrawAll;
    const address = this.#address({
      after: this.revision,
      all,
      also: this.#redrawDependents ? [...this.#dependents].join() : "",
    });
    this.#behind = this.#redrawAll = this.#redrawDependents = false;
    const commands = batch.map(({ command = [] }) =>
      typeof command === "function" ? command(this.confirmed) : [command].flat(),
    );
    try {
      const answer = await this.#send(
        address,
        batch.length > 0 ? [this.#pathCommand(), ...commands.flat(), { name: "getPath" }] : [],
      );
      this.#accept(answer, all);
      this.#waiting.splice(0, batch.length);
      let result = 0;
      batch.forEach((intent, i) => intent.resolve?.(answer.results[(result += commands[i].length)]));
    } catch (error) {
      await this.#recover(error, batch, all);
    }
    this.shown = this.#waiting.reduce(guess, this.confirmed);
    this.#announce(batch.length > 0);
  }

  /** Positions are read off the confirmed state, so whatever needs one begins a batch. Undo is a step of its own. */
  #nextBatch() {
    /** @param {Intent} intent */
    const isAlone = ({ command }) => typeof command === "object" && /^Ctrl\+(Shift\+)?[zy]$/i.test(command.keys);
    const end = this.#waiting.findIndex(
      (intent, i) =>
        i > 0 &&
        (typeof intent.command !== "object" || isAlone(intent) || isAlone(this.#waiting[0]) || this.#singly > 0),
    );
    this.#singly = Math.max(0, this.#singly - 1);
    return this.#waiting.slice(0, end < 0 ? undefined : end);
  }

  /** The server may have restarted and forgotten the selection, so each batch says it. */
  #pathCommand() {
    const { blocks, selection } = this.confirmed;
    return {
      name: "setPath",
      selection: { anchor: selection.anchor, focus: selection.focus },
      selected: selection.blocks.map((id) => blocks.indexOf(id)),
    };
  }

  /**
   * Sends until there is an answer. The request's id makes sending it twice harmless.
   * @param {string} address
   * @param {Command[]} commands
   */
  async #send(address, commands) {
    const body = { client: this.client, requestId: randomId(), commands };
    const attempt = () =>
      commands.some((command) => command.files)
        ? withProgress("Uploading", (report) => call("POST", address, body, report))
        : commands.length > 0
          ? call("POST", address, body)
          : call("GET", address);
    for (;;) {
      try {
        const answer = await attempt();
        this.#offline = this.#barred = false;
        this.dispatchEvent(new Event("answer"));
        return answer;
      } catch (error) {
        this.#offline = isPassing(error);
        if (!this.#offline) throw error;
        this.#announce(false);
        await new Promise((resume) => setTimeout(resume, RETRY_MS));
      }
    }
  }

  /**
   * @param {unknown} error
   * @param {Intent[]} batch
   * @param {boolean} all
   */
  async #recover(error, batch, all) {
    // The edit may have failed only for a change that the page has not seen, such as the removal of the caret's block.
    const revision = this.revision;
    const caughtUp = await this.#send(this.#address({ after: revision, all }), [])
      .catch(() => this.#send(this.#address(), []))
      .catch(() => null);
    if (caughtUp) this.#accept(caughtUp, caughtUp.title !== null);
    if (this.revision !== revision) return;
    if (!caughtUp && batch.length > 0 && !this.#signal.aborted) {
      // The token was revoked or the document trashed. Either can be undone, so the typing is kept.
      if (!this.#barred) toast(error);
      this.#barred = true;
      this.#announce(false);
      await new Promise((resume) => setTimeout(resume, BARRED_RETRY_MS));
    } else if (batch.length > 1 && caughtUp) {
      this.#singly = batch.length;
    } else {
      this.#waiting.splice(0, batch.length).forEach((intent) => intent.resolve?.(undefined));
      toast(error);
    }
  }

  /**
   * @param {{revision: number, edited?: number, results?: Json[], changes: Json[], blocks: BlockView[]}} answer
   * @param {boolean} all
   */
  #accept({ revision, edited, results, changes, blocks: views }, all) {
    let { blocks, selection } = this.confirmed;
    const index = blocks.indexOf(selection.focus.blockId);
    const takeServersSelection = () => {
      const path = results?.at(-1);
      if (path?.selection)
        selection = {
          ...path.selection,
          blocks: path.selected.flatMap((/** @type {number} */ i) => blocks.at(i)?.id ?? []),
        };
    };
    if (edited === this.revision) takeServersSelection();
    for (const change of changes) {
      for (const operation of steps(change.operations)) {
        blocks = reorder(blocks, operation);
        selection = mapSelection(selection, operation, blocks);
        // The person made waiting selections in a document that had their own edits already.
        if (change.client !== this.client)
          this.#waiting.forEach(
            (intent) => intent.select && (intent.select = mapSelection(intent.select, operation, blocks)),
          );
      }
      if (change.revision === edited) takeServersSelection();
      this.dispatchEvent(new CustomEvent("operations", { detail: change }));
    }
    blocks = all ? Blocks.of(views) : views.reduce((list, view) => list.put(view), blocks);
    const [anchor, focus] = [selection.anchor, selection.focus].map((point) => blocks.nearest(point, index - 1));
    this.confirmed = { blocks, selection: { anchor, focus, blocks: selection.blocks.filter((id) => blocks.get(id)) } };
    this.revision = revision;
    views.forEach((view) => (view.readsDocument ? this.#dependents.add(view.id) : this.#dependents.delete(view.id)));
    if (changes.length > 0 && this.#dependents.size > 0) this.#redrawDependentsSoon();
  }

  #redrawDependentsSoon() {
    clearTimeout(this.#dependentsTimer);
    this.#dependentsTimer = setTimeout(() => {
      this.#redrawDependents = true;
      this.#pull();
    }, DEPENDENTS_MS);
  }

  /** @param {Record<string, string | number | boolean>} [parameters] */
  #address(parameters) {
    return withQuery(`/api/documents/${this.id}/view`, { theme: host.theme, ...parameters });
  }

  /** @param {boolean} own */
  #announce(own) {
    this.ownChange = own;
    this.dispatchEvent(new Event("change"));
  }
}
