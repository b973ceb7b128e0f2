import { persist, type Success } from './attempts.js';
import { Turns } from './turns.js';
import type { Receipt } from './types.js';

/** Longer than the bank holds any request. */
const ATTEMPT_TIMEOUT_MS = 35_000;
const HEADER_VALUE = /^[!-~]([ -~]{0,253}[!-~])?$/;

export interface Credential {
  card?: string;
  session?: string;
}

export interface Settings extends Credential {
  /** Such as https://bank.example */
  url: string;
  /** For how long after a call an attempt may begin. It is a minute unless set. */
  patienceMs?: number;
}

/** One that is safe to send again: it changes nothing twice, or it has a key. */
interface Request {
  method: 'GET' | 'POST' | 'DELETE';
  path: string;
  body?: object;
  key?: string;
  signal?: AbortSignal;
}

/** A bank's address and a credential for it. */
export class Transport {
  readonly #url: string;
  readonly #patienceMs: number;
  readonly #credential: Record<string, string> = {};
  readonly #turns: Turns;

  constructor({ url, card, session, patienceMs = 60_000 }: Settings, sibling?: Transport) {
    if (!/^https?:\/\/[^/?#@]+(\/[^?#]*)?$/.test(url) || !URL.canParse(url)) {
      throw new TypeError("The bank's address looks like https://bank.example");
    }
    if (!(patienceMs > 0)) throw new RangeError('patienceMs must be positive.');
    if (card !== undefined && session !== undefined)
      throw new TypeError('Give a card or a session, not both.');
    if (card !== undefined)
      this.#credential['X-Card-Code'] = headerValue('A card code', card.trim());
    if (session !== undefined)
      this.#credential.Authorization = `Bearer ${headerValue('A session', session.trim())}`;
    this.#url = url.replace(/\/+$/, '');
    this.#patienceMs = patienceMs;
    this.#turns = sibling ? sibling.#turns : new Turns();
  }

  get card(): string | undefined {
    return this.#credential['X-Card-Code'];
  }

  as(credential: Credential): Transport {
    return new Transport({ url: this.#url, patienceMs: this.#patienceMs, ...credential }, this);
  }

  async call<Reply>(request: Request): Promise<Reply> {
    return (await this.#turns.run(this.#prepare(request))).body as Reply;
  }

  /** A POST under the caller's idempotency key, or a new one. */
  once<Reply>(path: string, body: object, key: string | undefined): Promise<Reply> {
    return this.call(keyed(path, body, key));
  }

  /** Some routes give the txId only in a header. */
  async pay(path: string, body: object, key: string | undefined): Promise<Receipt> {
    const { txId } = await this.#turns.run(this.#prepare(keyed(path, body, key)));
    return { txId: txId as string };
  }

  /** For a request that the bank holds, which must not keep payments waiting. */
  async longPoll<Reply>(path: string, signal?: AbortSignal): Promise<Reply> {
    return (await this.#prepare({ method: 'GET', path, signal })()).body as Reply;
  }

  #prepare({ method, path, body, key, signal }: Request): () => Promise<Success> {
    const headers = {
      ...this.#credential,
      ...(key && { 'Idempotency-Key': key }),
      ...(body && { 'Content-Type': 'application/json' }),
    };
    // A redirect would hand the card to another host.
    const init: RequestInit = { method, headers, body: JSON.stringify(body), redirect: 'manual' };
    const send = () => {
      const timeout = AbortSignal.timeout(ATTEMPT_TIMEOUT_MS);
      return fetch(this.#url + path, {
        ...init,
        signal: signal ? AbortSignal.any([timeout, signal]) : timeout,
      });
    };
    const deadline = performance.now() + this.#patienceMs;
    return () => persist(send, { key, deadline, signal });
  }
}

/** An id as one part of a path. */
export function segment(id: string): string {
  if (typeof id !== 'string' || /^\.{0,2}$/.test(id)) throw new TypeError(`Not an id: "${id}"`);
  return encodeURIComponent(id);
}

export function query(values: Record<string, string | undefined>): string {
  const given = Object.entries(values).flatMap(([name, value]) =>
    value === undefined ? [] : [[name, value]],
  );
  return `?${new URLSearchParams(given)}`;
}

function keyed(path: string, body: object, key: string = crypto.randomUUID()): Request {
  return { method: 'POST', path, body, key: headerValue('A key', key) };
}

/** The message leaves the value out, since it may be a secret. */
function headerValue(what: string, value: string): string {
  if (typeof value === 'string' && HEADER_VALUE.test(value)) return value;
  throw new TypeError(
    `${what} is 1 to 255 printable ASCII characters, with no space at either end.`,
  );
}
