/** @import { Child } from '../common/dom.js' */
import { coins } from '../common/amounts.js';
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
 * @property {string} [error]
 * @property {string} [message]
 */

/**
 * A notice as a sentence.
 * @param {Notice & { name: string }} notice with the name of the other party
 * @returns {Child[]}
 */
export function sentenceOf({ type, text, accountId, toId, name, amount }) {
  const values = { name, amount: amount && coins(amount) };
  switch (type) {
    case 'payment.received':
      return phrase('{name} paid you {amount} coins.', values);
    case 'payment.sent':
      return phrase('You paid {amount} coins to {name}.', values);
    case 'payment.refused':
      return toId && amount
        ? phrase('Your payment of {amount} coins to {name} was refused.', values)
        : [t('A payment of yours was refused.')];
    case 'bill.created':
      return toId === accountId
        ? phrase('A bill for {amount} coins was made, payable to you.', values)
        : phrase('You have a bill for {amount} coins, payable to {name}.', values);
    case 'bill.paid':
      return phrase('{name} paid your bill for {amount} coins.', values);
    case 'schedule.failed':
      return toId && amount
        ? phrase('Your scheduled payment of {amount} coins to {name} failed.', values)
        : [t('A scheduled payment of yours failed.')];
    case 'webhook.disabled':
      return [t('One of your webhooks was switched off, because its deliveries failed.')];
    default:
      return [text];
  }
}

/**
 * Why it happened, where that is known.
 * @param {Notice} notice
 */
export function causeOf({ type, error, message }) {
  return type !== 'webhook.disabled' && error && explain({ code: error, message });
}
