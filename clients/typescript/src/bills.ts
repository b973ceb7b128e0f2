import { accountOf } from './account.js';
import { Amount, type AmountLike } from './amount.js';
import { pause } from './attempts.js';
import { segment, type Transport } from './transport.js';
import { type Bill, exact, type Keyed, only, type Receipt, type Schemas } from './types.js';

const LONGEST_WAIT_SECONDS = 25;
const PAUSE_MS = 250;

export interface BillRequest
  extends Keyed, Pick<Schemas['BillRequest'], 'memo' | 'reference' | 'returnUrl'> {
  amount: AmountLike;
  /** Rounded up to seconds. A bill lasts 90 days unless this is set. */
  expiresInMs?: number;
}

/** Asking for payments, and paying what others ask. */
export class Bills {
  readonly #transport: Transport;

  constructor(transport: Transport) {
    this.#transport = transport;
  }

  /** Makes a bill that pays this account. A card needs the scope receive. */
  async create(request: BillRequest): Promise<Schemas['BillCreated']> {
    only(request, 'amount', 'memo', 'reference', 'returnUrl', 'expiresInMs', 'key');
    const { amount, expiresInMs, key, ...checkout } = request;
    const time = expiresInMs === undefined ? undefined : `${Math.ceil(expiresInMs / 1000)}s`;
    const body: Schemas['BillRequest'] = {
      ...checkout,
      amount: Amount.of(amount).toString(),
      time,
    };
    const toCard = this.#transport.card;
    if (toCard) return this.#transport.once('/api/bill/create/card', { ...body, toCard }, key);
    const { userId } = await accountOf(this.#transport);
    return this.#transport.once('/api/bill/create', { ...body, toId: userId }, key);
  }

  /** It needs no credential. */
  async get(billId: string): Promise<Bill> {
    return billOf(await this.#transport.call({ method: 'GET', path: pathOf(billId) }));
  }

  /** The bill once it is no longer open, or as it is after the timeout if there is one. */
  async wait(
    billId: string,
    options: { timeoutMs?: number; signal?: AbortSignal } = {},
  ): Promise<Bill> {
    only(options, 'timeoutMs', 'signal');
    const { timeoutMs = Infinity, signal } = options;
    const deadline = performance.now() + timeoutMs;
    for (;;) {
      const left = Math.max(0, Math.floor((deadline - performance.now()) / 1000));
      const path = `${pathOf(billId)}?wait=${Math.min(left, LONGEST_WAIT_SECONDS)}`;
      const bill = billOf(await this.#transport.longPoll(path, signal));
      if (bill.status !== 'open' || performance.now() >= deadline) return bill;
      await pause(PAUSE_MS, signal);
    }
  }

  async cancel(billId: string): Promise<Bill> {
    return billOf(await this.#transport.call({ method: 'DELETE', path: pathOf(billId) }));
  }

  async pay(billId: string, options: Keyed = {}): Promise<Receipt> {
    only(options, 'key');
    return this.#transport.pay('/api/bill/pay', { billId }, options.key);
  }
}

function pathOf(billId: string): string {
  return `/api/bills/${segment(billId)}`;
}

function billOf(reply: Schemas['BillStatus']): Bill {
  return exact(reply, 'amount');
}
