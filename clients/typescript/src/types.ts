import { Amount, type AmountLike } from './amount.js';
import type { components } from './openapi.js';

export type Schemas = components['schemas'];
export type Scope = Schemas['Scope'];

/** A reply in which these fields are amounts. */
type Exact<Reply, Field extends keyof Reply> = {
  [Name in keyof Reply]: Name extends Field ? Amount | Exclude<Reply[Name], string> : Reply[Name];
};

export type Bill = Exact<Schemas['BillStatus'], 'amount'>;
export type Hold = Exact<Schemas['Hold'], 'amount' | 'captured'>;
export type GrantedCard = Exact<Schemas['ConnectedCard'], 'dailyLimit' | 'perPaymentLimit'>;
export type WebhookEvent = Exact<Omit<Schemas['Event'], 'amountSats'>, 'amount'>;

/** A row of the ledger. Its ids are named as they are everywhere else. */
export type Transaction = Exact<
  Omit<Schemas['HistoryRow'], 'id' | 'from_id' | 'to_id'>,
  'amount' | 'refunded'
> & { txId: string; fromId: string; toId: string };

export interface Account {
  userId: string;
  balance: Amount;
  /** Zero when it may claim. */
  nextClaimInMs: number;
}

/** Money has moved, for good. */
export interface Receipt {
  /** The id by which the payment is looked up or refunded. */
  txId: string;
}

export interface Keyed {
  /** The call takes effect once under this idempotency key. Without one each call is new. */
  key?: string;
}

/** An unknown name is refused. An unknown id gets a new account. */
export type Payee = { toId: string; toName?: never } | { toName: string; toId?: never };

export type Payment = Payee & Keyed & { amount: AmountLike; memo?: string };

export function exact<Reply extends object, Field extends keyof Reply>(
  reply: Reply,
  ...fields: Field[]
): Exact<Reply, Field> {
  const amounts = fields.flatMap((field) => {
    const coins = reply[field];
    return typeof coins === 'string' ? [[field, Amount.of(coins)]] : [];
  });
  return { ...reply, ...Object.fromEntries(amounts) };
}

/** An amount that may be left out, as the bank takes it. */
export function optionalCoins(amount: AmountLike | undefined): string | undefined {
  return amount === undefined ? undefined : Amount.of(amount).toString();
}

/** Refuses a misspelt option, since leaving out a key or an amount changes what a call does. */
export function only(options: object, ...known: string[]): void {
  if (typeof options !== 'object') throw new TypeError(`Give an object with ${known.join(', ')}.`);
  const stray = Object.keys(options).find((name) => !known.includes(name));
  if (stray) throw new TypeError(`There is no option ${stray}, only ${known.join(', ')}.`);
}

export function paymentBody(payment: Payment): Schemas['TransferRequest'] {
  const { toId, toName, amount, memo } = payment;
  if (typeof (toId ?? toName) !== 'string') throw new TypeError('Give toId or toName, as text.');
  return { toId, toName, amount: Amount.of(amount).toString(), memo };
}
