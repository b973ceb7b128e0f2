import { t } from './language.js';
import { SECOND, sleep } from './times.js';

/** Longer than the server's longest wait. */
const TIMEOUT_MS = 35_000;
const MAX_READ_RETRIES = 3;

/** A request that failed. The status is 0 if no answer came. */
export class Failure extends Error {
  /**
   * @param {number} status
   * @param {string} code empty unless the ledger itself answered
   * @param {string} message
   * @param {string} [txId] of an operation that may yet run
   */
  constructor(status, code, message, txId) {
    super(message);
    this.status = status;
    this.code = code;
    this.txId = txId;
  }
}

/** @typedef {{ code?: string, message?: string, retryAfterMs?: number }} Problem */

/**
 * @param {unknown} error
 * @param {...string} codes
 */
export function hasCode(error, ...codes) {
  return error instanceof Failure && codes.includes(error.code);
}

/** @param {unknown} error */
export function messageOf(error) {
  return error instanceof Error ? error.message : String(error);
}

/** Calls the API with a bearer token that it keeps in the browser's storage. */
export class Client {
  #storage;
  #name;
  #token;
  /** @type {Promise<unknown> | undefined} */
  #renewal;

  /** Called when the server no longer accepts the token. */
  onLockedOut = () => {};

  /** Puts a refusal into words. */
  explain = (/** @type {Problem} */ problem) => problem.message ?? '';

  /** @type {(token: string) => Record<string, string>} */
  credential = (token) => ({ Authorization: `Bearer ${token}` });

  /**
   * @param {Pick<Storage, 'getItem' | 'setItem' | 'removeItem'>} storage
   * @param {string} name
   */
  constructor(storage, name) {
    this.#storage = storage;
    this.#name = name;
    this.#token = storage.getItem(name);
  }

  get token() {
    return this.#token;
  }

  set token(value) {
    this.#token = value;
    if (value === null) this.#storage.removeItem(this.#name);
    else this.#storage.setItem(this.#name, value);
  }

  /**
   * Takes the token that follows one which is ending. Calls that are refused meanwhile wait for it.
   * @param {Promise<string>} next
   */
  async renew(next) {
    const renewal = next.then((token) => (this.token = token));
    this.#renewal = renewal.catch(() => {});
    await renewal;
  }

  /** Whether another tab has since logged in or out. */
  get stale() {
    return this.#storage.getItem(this.#name) !== this.#token;
  }

  /**
   * @template Reply
   * @param {string} method
   * @param {string} path
   * @param {object} [body]
   * @returns {Promise<Reply>}
   */
  async call(method, path, body) {
    return (await this.send(method, path, body)).reply;
  }

  /**
   * @param {string} method
   * @param {string} path
   * @param {object} [body]
   * @param {Record<string, string>} [headers]
   * @returns {ReturnType<typeof exchange>}
   */
  async send(method, path, body, headers = {}) {
    const token = this.#token;
    const { response, reply } = await (method === 'GET' ? read : exchange)(path, {
      method,
      body: JSON.stringify(body),
      headers: token ? { ...this.credential(token), ...headers } : headers,
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    // A wrong password is a 200 with success:false.
    if (response.ok && reply.success !== false) return { response, reply };
    if (reply.code === 'UNAUTHORIZED' && token !== null) {
      await this.#renewal;
      if (this.#token && this.#token !== token) return this.send(method, path, body, headers);
      if (this.#token === token) this.#lockOut();
    }
    const { status } = response;
    const message = reply.code && this.explain(reply);
    const fallback = t('The server answered {status}. Try again in a moment.', { status });
    throw new Failure(status, reply.code ?? '', message || fallback, reply.txId);
  }

  #lockOut() {
    // What another tab has stored since is not this tab's to remove.
    if (!this.stale) this.token = null;
    this.onLockedOut();
  }
}

/**
 * A gateway whose functions are all busy answers in the ledger's place, without a code. A page asks
 * for several things at once, so a read is then tried again before the user is told.
 * @param {string} path
 * @param {RequestInit} request
 */
async function read(path, request) {
  for (let retries = 0; ; retries++) {
    const answer = await exchange(path, request);
    const throttled = [429, 500, 503].includes(answer.response.status) && !answer.reply.code;
    if (!throttled || retries === MAX_READ_RETRIES) return answer;
    await sleep((retries + Math.random()) * SECOND);
  }
}

/**
 * @param {string} path
 * @param {RequestInit} request
 */
async function exchange(path, request) {
  try {
    const response = await fetch(path, request);
    // Sats can pass 2^53, so they are quoted before the parser can round them.
    const text = (await response.text()).replace(/("\w*[sS]ats":)(\d+)/g, '$1"$2"');
    return { response, reply: JSON.parse(text) };
  } catch {
    throw new Failure(0, '', t('The server did not answer. Check your connection.'));
  }
}

/**
 * A template tag that escapes each value for a URL.
 * @param {TemplateStringsArray} fixed
 * @param {...(string | number)} values
 */
export function url(fixed, ...values) {
  return String.raw(fixed, ...values.map(encodeURIComponent));
}
