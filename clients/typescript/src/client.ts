import { accountOf } from './account.js';
import { Amount, type AmountLike } from './amount.js';
import { Bills } from './bills.js';
import { type CardRequest, connect, type Connection } from './connect.js';
import { Holds } from './holds.js';
import { query, segment, type Settings, Transport } from './transport.js';
import {
  type Account,
  exact,
  type Keyed,
  only,
  optionalCoins,
  type Payment,
  paymentBody,
  type Receipt,
  type Schemas,
  type Transaction,
} from './types.js';

export interface HistoryQuery {
  /** Only payments to or from this account. */
  with?: string;
  since?: Date;
  until?: Date;
}

/** A bank, as one account sees it. Make one, and derive the others from it. */
export class CoinClient {
  readonly bills: Bills;
  readonly holds: Holds;
  readonly #transport: Transport;

  constructor(settings: Settings | Transport) {
    only(settings, 'url', 'card', 'session', 'patienceMs');
    this.#transport = settings instanceof Transport ? settings : new Transport(settings);
    this.bills = new Bills(this.#transport);
    this.holds = new Holds(this.#transport);
  }

  withCard(card: string): CoinClient {
    return new CoinClient(this.#transport.as({ card }));
  }

  withSession(session: string): CoinClient {
    return new CoinClient(this.#transport.as({ session }));
  }

  /** A client with a new session, which lasts 24 hours. */
  async logIn(username: string, password: string): Promise<CoinClient> {
    const body: Schemas['Credentials'] = { username, password };
    const { sessionId } = await this.#transport.call<Schemas['LoggedIn']>({
      method: 'POST',
      path: '/api/login',
      body,
    });
    return this.withSession(sessionId);
  }

  /** A card needs the scope read. */
  account(): Promise<Account> {
    return accountOf(this.#transport);
  }

  async pay(payment: Payment): Promise<Receipt> {
    only(payment, 'toId', 'toName', 'amount', 'memo', 'key');
    return this.#transport.pay('/api/transfer', paymentBody(payment), payment.key);
  }

  /** Claims from the faucet. During the cooldown it is refused with the time that remains. */
  async claim(options: Keyed = {}): Promise<Amount> {
    only(options, 'key');
    const { claimed } = await this.#transport.once<Schemas['ClaimedByCard']>(
      '/api/claim',
      {},
      options.key,
    );
    return Amount.of(claimed);
  }

  /** Gives back a payment that this account received: all that remains of it, or a part. */
  async refund(
    txId: string,
    options: Keyed & { amount?: AmountLike; memo?: string } = {},
  ): Promise<Receipt> {
    only(options, 'amount', 'memo', 'key');
    const body: Schemas['RefundRequest'] = {
      amount: optionalCoins(options.amount),
      memo: options.memo,
    };
    return this.#transport.pay(`/api/tx/${segment(txId)}/refund`, body, options.key);
  }

  /** Newest first. Pages are fetched as they are needed. A card needs the scope history. */
  async *history(filter: HistoryQuery = {}): AsyncGenerator<Transaction, void> {
    only(filter, 'with', 'since', 'until');
    const times = { since: filter.since?.toISOString(), until: filter.until?.toISOString() };
    let cursor: string | undefined;
    do {
      const path = `/api/transactions${query({ with: filter.with, ...times, cursor })}`;
      const page = await this.#transport.call<Schemas['HistoryPage']>({ method: 'GET', path });
      for (const { id, from_id, to_id, ...row } of page.transactions) {
        yield { txId: id, fromId: from_id, toId: to_id, ...exact(row, 'amount', 'refunded') };
      }
      cursor = page.nextCursor ?? undefined;
    } while (cursor);
  }

  /** Asks a player for a limited card. It needs no credential. */
  connect(request: CardRequest): Promise<Connection> {
    return connect(this.#transport, request);
  }
}
