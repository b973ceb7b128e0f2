/** @import { Client } from './http.js' */
/** @import { Operation } from './replies.js' */
import { Failure, url } from './http.js';
import { randomId } from './ids.js';
import { t } from './language.js';
import { SECOND, sleep } from './times.js';

/** Refusals at the door, which say nothing of what became of an earlier attempt. */
const TURNED_AWAY = ['UNAUTHORIZED', 'RATE_LIMIT_EXCEEDED', 'QUEUE_FULL', 'TOO_MANY_PENDING'];
const SLOT = 'coin.order ';
const FIRST_PAUSE_MS = SECOND / 2;
const LONGEST_PAUSE_MS = 4 * SECOND;

/**
 * An order for a later time is done once the bank has taken it.
 * @typedef {{ state: 'done', txId: string, replay?: boolean, delayed?: boolean }
 *   | { state: 'refused' | 'open', message: string }} Outcome
 */

/** @typedef {{ key: string, txId?: string }} Attempt the txId is there once the bank has named it */

/**
 * A request that moves money. Its idempotency key is kept until the outcome is known, across
 * reloads too, so that sending the same request again cannot move the money again.
 */
export class Order {
  #client;
  #path;
  #body;
  #slot;
  /** @type {Attempt | undefined} */
  #attempt;

  /**
   * @param {Client} client
   * @param {string} path
   * @param {object} body
   */
  constructor(client, path, body) {
    this.#client = client;
    this.#path = path;
    this.#body = body;
    this.#slot = `${SLOT}${path} ${JSON.stringify(body)}`;
    this.#attempt = stored(this.#slot);
  }

  /**
   * The orders that this tab left in the queue before it was last loaded.
   * @param {Client} client
   */
  static queued(client) {
    return Object.keys(sessionStorage)
      .filter((slot) => slot.startsWith(SLOT) && stored(slot)?.txId)
      .map((slot) => {
        const [path = '', ...body] = slot.slice(SLOT.length).split(' ');
        return new Order(client, path, JSON.parse(body.join(' ')));
      });
  }

  /** Whether the same request was sent before, and its outcome is still unknown. */
  get open() {
    return this.#attempt !== undefined;
  }

  /** Whether it is open and the bank is known to have it, so that it will end by itself. */
  get accepted() {
    return this.#attempt?.txId !== undefined;
  }

  /** @returns {Promise<Outcome>} */
  async send() {
    const first = !this.open;
    const { key } = this.#keep(this.#attempt ?? { key: randomId() });
    try {
      const headers = { 'Idempotency-Key': key };
      const { response, reply } = await this.#client.send('POST', this.#path, this.#body, headers);
      const txId = response.headers.get('X-Tx-Id') ?? '';
      if (reply.state === 'delayed') return this.#end({ state: 'done', txId, delayed: true });
      if (response.status === 202) return this.#queued(key, txId);
      return this.#end({ state: 'done', txId, replay: response.headers.has('Idempotent-Replay') });
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      const { code, status, message, txId } = error;
      if (code === 'QUEUE_TIMEOUT') return this.#queued(key, txId);
      const turnedAway = TURNED_AWAY.includes(code) && !(first && code === 'UNAUTHORIZED');
      const final = code !== '' && status < 500 && !turnedAway;
      return final ? this.#end({ state: 'refused', message }) : { state: 'open', message };
    }
  }

  /**
   * Waits for an open order to end. One that the bank has is only looked up. One that may never
   * have arrived is sent again, but only while somebody is watching.
   * @param {() => boolean} watched
   * @returns {Promise<Outcome>}
   */
  async follow(watched) {
    for (let ms = FIRST_PAUSE_MS; ; ms = Math.min(2 * ms, LONGEST_PAUSE_MS)) {
      const txId = this.#attempt?.txId;
      if (!txId && !(this.open && watched())) return unknown();
      const outcome = txId ? await this.#lookUp(txId) : await this.send();
      if (outcome.state !== 'open' || !this.open) return outcome;
      await sleep(ms);
    }
  }

  /**
   * @param {string} txId
   * @returns {Promise<Outcome>}
   */
  async #lookUp(txId) {
    const root = this.#path.startsWith('/api/admin/') ? '/api/admin' : '/api';
    try {
      /** @type {Operation} */
      const { state, result = {} } = await this.#client.call(
        'GET',
        root + url`/operations/${txId}`,
      );
      if (state === 'done') return this.#end({ state, txId: result.txId ?? txId, replay: true });
      if (state !== 'refused' && state !== 'cancelled') return unknown();
      return this.#end({ state: 'refused', message: this.#client.explain(result) });
    } catch (error) {
      if (!(error instanceof Failure)) throw error;
      // Its result has expired, so it ended long ago.
      return error.code === 'OPERATION_NOT_FOUND' ? this.#end(unknown()) : unknown();
    }
  }

  /**
   * @param {string} key
   * @param {string | undefined} txId
   * @returns {Outcome}
   */
  #queued(key, txId) {
    this.#keep({ key, txId });
    return { state: 'open', message: t('It is waiting in the queue, and may still go through.') };
  }

  /** @param {Attempt} attempt */
  #keep(attempt) {
    sessionStorage.setItem(this.#slot, [attempt.key, attempt.txId].join(' ').trim());
    return (this.#attempt = attempt);
  }

  /** @param {Outcome} outcome */
  #end(outcome) {
    // The slot may by now belong to a second payment of the same kind.
    if (stored(this.#slot)?.key === this.#attempt?.key) sessionStorage.removeItem(this.#slot);
    this.#attempt = undefined;
    return outcome;
  }
}

/**
 * @param {string} slot
 * @returns {Attempt | undefined}
 */
function stored(slot) {
  const [key, txId] = sessionStorage.getItem(slot)?.split(' ') ?? [];
  return key ? { key, txId } : undefined;
}

/** @returns {Outcome} */
function unknown() {
  return { state: 'open', message: t('Look in the history before you send it again.') };
}
