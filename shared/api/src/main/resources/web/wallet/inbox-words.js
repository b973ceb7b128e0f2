/** @import { Child } from '../common/dom.js' */
import { coins } from '../common/amounts.js';
import { SYSTEM_ID } from '../common/ids.js';
import { phrase, t } from '../common/language.js';
import { explain } from './errors.js';

/**
 * @typedef {object} Notice
 * @property {string} type
 * @property {string} date
 * @property {string} text in English, with a number where the wallet has a name
 * @property {boolean} read
 * @property {string} accountId
 * @property {string} [txId]
 * @property {string} [billId]
 * @property {string} [fromId]
 * @property {string} [toId]
 * @property {string} [amount]
 * @property {string} [memo]
 * @property {string} [refundOf]
 * @property {boolean} [byOperator]
 * @property {string} [reason] an operator's
 * @property {string} [error]
 * @property {string} [message]
 */

/**
 * A notice as a sentence.
 * @param {Notice & { name: string }} notice with the name of the other party
 * @returns {Child | Child[]}
 */
export function sentenceOf(notice) {
  const values = { name: notice.name, amount: notice.amount && coins(notice.amount) };
  return (notice.byOperator && operatorsDeed(notice, values)) || happening(notice, values);
}

/**
 * @param {Notice} notice
 * @param {Record<string, Child>} values
 */
function happening({ type, text, accountId, toId, amount, refundOf }, values) {
  const toMe = toId === accountId;
  switch (type) {
    case 'payment.received':
      return refundOf
        ? phrase('{name} refunded {amount} coins to you.', values)
        : phrase('{name} paid you {amount} coins.', values);
    case 'payment.sent':
      return phrase('You paid {amount} coins to {name}.', values);
    case 'payment.refused':
      return toId && amount
        ? phrase('Your payment of {amount} coins to {name} was refused.', values)
        : t('A payment of yours was refused.');
    case 'payment.cancelled':
      return t('A payment of yours expired before it could run.');
    case 'bill.created':
      return toMe
        ? phrase('A bill for {amount} coins was made, payable to you.', values)
        : phrase('You have a bill for {amount} coins, payable to {name}.', values);
    case 'bill.paid':
      return phrase('{name} paid your bill for {amount} coins.', values);
    case 'hold.created':
      return toMe
        ? phrase('{name} put {amount} coins on hold for you.', values)
        : phrase('You put {amount} coins on hold for {name}.', values);
    case 'hold.released':
      return toMe
        ? phrase('A hold has ended, and {amount} coins went back to {name}.', values)
        : phrase('The {amount} coins on hold for {name} came back to you.', values);
    case 'schedule.failed':
      return toId && amount
        ? phrase('Your scheduled payment of {amount} coins to {name} failed.', values)
        : t('A scheduled payment of yours failed.');
    case 'webhook.disabled':
      return t('One of your webhooks was switched off, because its deliveries failed.');
    default:
      return text;
  }
}

/**
 * @param {Notice} notice
 * @param {Record<string, Child>} values
 */
function operatorsDeed({ type, toId, amount, refundOf }, values) {
  switch (type) {
    case 'payment.received':
      return refundOf
        ? phrase(
            'An operator reversed your payment to {name}. You got {amount} coins back.',
            values,
          )
        : phrase('An operator added {amount} coins to your account.', values);
    case 'payment.sent':
      return toId === SYSTEM_ID
        ? phrase('An operator took {amount} coins out of your account.', values)
        : phrase(
            'An operator reversed a payment to you. {amount} coins went back to {name}.',
            values,
          );
    case 'payment.cancelled':
      return toId && amount
        ? phrase('An operator cancelled your payment of {amount} coins to {name}.', values)
        : t('An operator cancelled a payment of yours.');
    case 'payment.promoted':
      return toId && amount
        ? phrase('An operator ran your payment of {amount} coins to {name} early.', values)
        : t('An operator ran a payment of yours early.');
    case 'hold.released':
      return phrase('An operator ended a hold, and {amount} coins went back to its payer.', values);
    case 'account.frozen':
      return t('An operator froze your account.');
    case 'account.unfrozen':
      return t('An operator unfroze your account. You can pay again.');
    case 'account.secured':
      return t('An operator secured your account, and ended its password, cards and codes.');
    case 'link.issued':
      return t('An operator made a login link for your account.');
    default:
      return undefined;
  }
}

/**
 * Why it happened, where that is known.
 * @param {Notice} notice
 */
export function causeOf({ type, reason, error, message }) {
  if (reason) return phrase('Reason: {reason}', { reason });
  return type !== 'webhook.disabled' && error && explain({ code: error, message });
}
