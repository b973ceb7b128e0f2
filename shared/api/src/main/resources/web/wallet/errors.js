/** @import { Problem } from '../common/http.js' */
import { speaksEnglish, t } from '../common/language.js';
import { duration, SECOND } from '../common/times.js';

const BAD_REQUEST = t('The bank could not read this request. Reload the page and try again.');
const NO_CARD = t('That card code is not known. It may have been replaced or revoked.');
const LOW_FUNDS = t('There are not enough coins in the account.');
const BUSY = t('The bank is busy.');

/**
 * Each of the API's codes in a player's words.
 * @type {Record<string, string>}
 */
const SENTENCES = {
  INVALID_JSON: BAD_REQUEST,
  INVALID_FIELD: t('Something that you entered is not valid. Check it and try again.'),
  MISSING_FIELD: t('Something is missing. Fill in every field.'),
  INVALID_AMOUNT: t('That amount is not valid here.'),
  INVALID_TARGET: t('That account number is not valid.'),
  INVALID_TX_ID: t('That is not a transaction’s id.'),
  INVALID_TIME: t('That date is not valid, or is too far ahead.'),
  INVALID_USERNAME: t('A username has 1 to 64 visible characters.'),
  INVALID_PASSWORD: t('A password has 4 to 128 characters.'),
  SELF_TRANSFER: t('That is your own account.'),
  PAYLOAD_TOO_LARGE: t('That is too long to send.'),
  NOT_FOUND: t('That was not found.'),
  METHOD_NOT_ALLOWED: BAD_REQUEST,

  UNAUTHORIZED: t('Your session has ended. Log in again.'),
  FORBIDDEN: t('This account may not do that.'),
  WRONG_CREDENTIALS: t('The username or the password is wrong.'),
  USERNAME_TAKEN: t('Somebody has that username already. Pick another.'),
  LOGIN_LOCKED: t('There have been too many wrong passwords.'),
  ACCOUNT_FROZEN: t('An operator has frozen the paying account.'),
  ACCOUNT_NOT_FOUND: t('Nobody has that username. Check it, or use the account number.'),
  INVALID_LINK: t('This login link is wrong, used or too old. Ask for a new one.'),
  TOKEN_NOT_FOUND: t('That was not found.'),
  AUTHORIZATION_PENDING: BAD_REQUEST,
  ACCESS_DENIED: t('The app got no access to your account.'),
  EXPIRED_TOKEN: t('That code is wrong, used or too old. Ask the app for a new one.'),
  REGISTRATION_LIMIT: t('Too many accounts have been made from your network.'),

  CARD_NOT_FOUND: NO_CARD,
  FROM_CARD_NOT_FOUND: NO_CARD,
  TO_CARD_NOT_FOUND: NO_CARD,
  CARD_LOCKED: t('There have been too many wrong card codes.'),
  CARD_EXPIRED: t('The card has expired.'),
  CARD_REVOKED: t('The card was replaced or revoked before the payment ran.'),
  CARD_SCOPE: t('This card is not allowed to do that.'),
  CARD_LIMIT: t('That is above the card’s limit.'),

  INSUFFICIENT_FUNDS: LOW_FUNDS,
  LOW_FUNDS: LOW_FUNDS,
  BALANCE_LIMIT: t('The recipient’s balance cannot hold that much.'),
  COOLDOWN_ACTIVE: t('You have claimed already.'),
  BILL_NOT_FOUND: t('This bill is no longer open.'),
  BILL_EXPIRED: t('This bill has expired. Ask for a new one.'),
  BACKUP_NOT_FOUND: t('That backup code is not known, or has been used.'),
  BACKUP_SAME_ACCOUNT: t('That code belongs to this account. Enter it in your new one.'),
  BACKUP_EMPTY: t('The account of that code has no coins.'),
  INVALID_TRANSACTION: t('No transaction has that id.'),
  ALREADY_REFUNDED: t('That is more than is left to refund of this payment.'),
  NOT_REFUNDABLE: t('This kind of transaction cannot be refunded.'),
  HOLD_NOT_FOUND: t('That hold was not found.'),
  HOLD_CLOSED: t('That hold has ended already.'),

  TXID_CONFLICT: BAD_REQUEST,
  OPERATION_NOT_FOUND: t('That payment is no longer waiting.'),
  TOO_LATE: t('It is too late for that. Reload the page to see what has happened.'),
  CANCELLED: t('It was cancelled, and no coins moved.'),
  SCHEDULE_NOT_FOUND: t('That schedule no longer exists.'),
  TOO_MANY_PENDING: t('Too many of your payments are waiting. Cancel some, or let them run.'),
  LIMIT_REACHED: t('You have as many of these as an account may. Remove one first.'),

  WEBHOOK_NOT_FOUND: t('That webhook no longer exists.'),
  DELIVERY_NOT_FOUND: t('That delivery is no longer in the log.'),
  INVALID_URL: t('That address cannot be used. It must be a public http or https address.'),
  INVALID_EMAIL: t('That is not an email address.'),
  INVALID_CONFIRMATION: t('That code is wrong or has expired.'),
  NOT_CONFIGURED: t('That is switched off.'),

  RATE_LIMIT_EXCEEDED: t('That was too many requests at once.'),
  QUEUE_FULL: BUSY,
  QUEUE_TIMEOUT: BUSY,
  AUDIT_BUSY: BUSY,
  UNAVAILABLE: t('The bank is unavailable for the moment.'),
  INTERNAL_ERROR: t('Something went wrong in the bank. If it happens again, tell its operator.'),
};

/** Codes with many causes. The server names the one at hand, but only in English. */
const BROAD = [
  'INVALID_FIELD',
  'INVALID_URL',
  'LIMIT_REACHED',
  'CARD_LIMIT',
  'NOT_CONFIGURED',
  'TOO_LATE',
];

/** @param {Problem} problem */
export function explain({ code = '', message, retryAfterMs }) {
  const sentence = SENTENCES[code];
  if (message && speaksEnglish() && (!sentence || BROAD.includes(code))) return message;
  if (!sentence) return t('The bank refused it ({code}).', { code });
  if (!retryAfterMs) return sentence;
  const time = duration(Math.ceil(retryAfterMs / SECOND) * SECOND);
  return `${sentence} ${t('Try again in {time}.', { time })}`;
}
