export { Amount, type AmountLike } from './amount.js';
export type { BillRequest, Bills } from './bills.js';
export { CoinClient, type HistoryQuery } from './client.js';
export type { CardRequest, Connection } from './connect.js';
export {
  CoinError,
  type ErrorCode,
  OutcomeUnknownError,
  RefusedError,
  UnavailableError,
} from './errors.js';
export type { Holds } from './holds.js';
export type { components, operations, paths } from './openapi.js';
export type { Settings } from './transport.js';
export type {
  Account,
  Bill,
  GrantedCard,
  Hold,
  Keyed,
  Payment,
  Receipt,
  Scope,
  Transaction,
  WebhookEvent,
} from './types.js';
export { verifyWebhook, type WebhookHeaders } from './webhooks.js';
