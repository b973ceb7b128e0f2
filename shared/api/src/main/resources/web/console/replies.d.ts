// What only the console reads of the API's replies.
import type { Operation, Transaction } from '../common/replies.js';

export type Role = 'viewer' | 'moderator' | 'owner';

export interface Party {
  userId: string;
  username: string | null;
}

export interface AccountSummary extends Party {
  coins: string;
  frozen: boolean;
}

export interface Account extends AccountSummary {
  frozenReason: string | null;
  held: string;
  hasPassword: boolean;
  hasMainCard: boolean;
  totalTransactions: number;
  transactions: Transaction[];
  nextCursor: string | null;
  cards: Card[];
  schedules: Schedule[];
  holds: Hold[];
  webhooks: Webhook[];
}

export interface OperationDetail extends Operation {
  refundOf?: string;
  reason?: string;
  runBy?: string;
  failedAt?: string;
  result?: Operation['result'] & { from?: string };
}

export interface DeadLetter {
  txId: string;
  failedAt: string;
  cause: string;
  failures?: number;
  /** Absent from a message that could not be read. */
  operation?: OperationDetail;
}

export interface Card {
  label: string;
  scopes: string[];
  dailyLimit: string | null;
  perPaymentLimit: string | null;
  spentToday: string;
  expiresAt: string | null;
}

export interface Schedule {
  id: string;
  state: string;
  toId: string;
  amount: string;
  pattern: string | null;
  every: number | null;
  tz: string;
  nextRunAt: string | null;
}

export interface Hold {
  holdId: string;
  fromId: string;
  toId: string;
  amount: string;
  memo: string | null;
  expiresAt: string;
}

export interface Webhook {
  host: string;
  format: string;
  events: string[];
  enabled: boolean;
  disabledReason?: string;
}

export interface Bill {
  billId: string;
  status: string;
  amount: string;
  fromId: string | null;
  toId: string;
  memo: string | null;
  reference: string | null;
  txId: string | null;
  expiresAt: string;
}
