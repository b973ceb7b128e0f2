import type { AmountLike } from './amount.js';
import { query, segment, type Transport } from './transport.js';
import {
  exact,
  type Hold,
  type Keyed,
  only,
  optionalCoins,
  type Payment,
  paymentBody,
  type Receipt,
  type Schemas,
} from './types.js';

/** Coins set aside for a payee, who takes them or gives them back. */
export class Holds {
  readonly #transport: Transport;

  constructor(transport: Transport) {
    this.#transport = transport;
  }

  /** Sets a payment's coins aside, for a day unless told otherwise and 30 at most. */
  async place(payment: Payment & { expiresInMs?: number }): Promise<{ holdId: string }> {
    only(payment, 'toId', 'toName', 'amount', 'memo', 'expiresInMs', 'key');
    const body: Schemas['HoldRequest'] = {
      ...paymentBody(payment),
      expiresInMs: payment.expiresInMs,
    };
    const { holdId } = await this.#transport.once<{ holdId: string }>(
      '/api/holds',
      body,
      payment.key,
    );
    return { holdId };
  }

  /** The payee takes all of it or a part, and the rest goes back. */
  async capture(holdId: string, options: Keyed & { amount?: AmountLike } = {}): Promise<Receipt> {
    only(options, 'amount', 'key');
    const body: Schemas['CaptureRequest'] = { amount: optionalCoins(options.amount) };
    return this.#transport.pay(`${pathOf(holdId)}/capture`, body, options.key);
  }

  /** The payee gives all of it back. */
  async release(holdId: string, options: Keyed = {}): Promise<Receipt> {
    only(options, 'key');
    return this.#transport.pay(`${pathOf(holdId)}/release`, {}, options.key);
  }

  async get(holdId: string): Promise<Hold> {
    return holdOf(await this.#transport.call({ method: 'GET', path: pathOf(holdId) }));
  }

  /** The holds by and for this account, newest first. Pages are fetched as they are needed. */
  async *list(): AsyncGenerator<Hold, void> {
    let cursor: string | undefined;
    do {
      const page = await this.#transport.call<Schemas['HoldPage']>({
        method: 'GET',
        path: `/api/holds${query({ cursor })}`,
      });
      yield* page.holds.map(holdOf);
      cursor = page.nextCursor ?? undefined;
    } while (cursor);
  }
}

function pathOf(holdId: string): string {
  return `/api/holds/${segment(holdId)}`;
}

function holdOf(reply: Schemas['Hold']): Hold {
  return exact(reply, 'amount', 'captured');
}
