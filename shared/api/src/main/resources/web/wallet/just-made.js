import { Failure } from '../common/http.js';
import { refresh } from '../common/panels.js';
import { MINUTE, SECOND } from '../common/times.js';

const USUAL_LAG_MS = 3 * SECOND;
const MAX_LAG_MS = 2 * MINUTE;

let lagging = 0;

/** Loads the page once more, for something that the lists may not have yet. */
export function refreshAfterLag() {
  clearTimeout(lagging);
  lagging = setTimeout(() => document.hidden || refresh(), USUAL_LAG_MS);
}

/**
 * What the player has just made. The API's lists come from indexes that can lag, so until a list
 * has caught up, each of these is fetched by itself and added to it.
 * @template Item
 */
export class JustMade {
  /** @type {Map<string, () => Promise<Item | undefined>>} */
  #loaders = new Map();
  #idOf;

  /** @param {(item: Item) => string} idOf */
  constructor(idOf) {
    this.#idOf = idOf;
  }

  /**
   * @param {string} id
   * @param {() => Promise<Item | undefined>} load gives nothing, or a 404, once the item has gone
   */
  add(id, load) {
    this.#loaders.set(id, load);
    setTimeout(() => this.forget(id), MAX_LAG_MS);
  }

  /** @param {string} id */
  forget(id) {
    this.#loaders.delete(id);
  }

  clear() {
    this.#loaders.clear();
  }

  /**
   * @param {Item[]} listed
   * @returns {Promise<Item[]>} what the list lacks, newest first, and then the list
   */
  async andThen(listed) {
    for (const item of listed) this.forget(this.#idOf(item));
    const missing = [...this.#loaders.values()].reverse();
    const loaded = await Promise.all(missing.map((load) => load().catch(unlessGone)));
    return [...loaded.flatMap((item) => (item ? [item] : [])), ...listed];
  }
}

/** @param {unknown} error */
function unlessGone(error) {
  if (error instanceof Failure && [404, 410].includes(error.status)) return undefined;
  throw error;
}
