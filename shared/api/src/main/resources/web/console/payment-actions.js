/** @import { Payment } from './payment.js' */
import { button } from '../common/buttons.js';
import { url } from '../common/http.js';
import { facts } from '../common/widgets.js';
import { api } from './api.js';
import { askToReverse, reversible } from './corrections.js';
import { askToDiscard, retry } from './dead-actions.js';
import { named } from './names.js';
import { amountOf, partiesOf } from './operation-list.js';
import { isAtLeast } from './operator.js';
import { askWhy } from './reasons.js';

/** @param {Payment} payment */
export function paymentActions(payment) {
  const { operation, row, names } = payment;
  const { txId, state } = operation;
  if (row) {
    const reverse = button('Reverse', () => askToReverse(row, names), 'button small danger');
    return isAtLeast('owner') && reversible(row) > 0n ? [reverse] : [];
  }
  if (!isAtLeast('moderator')) return [];
  if (state === 'dead') {
    return [
      button('Retry', () => retry([txId]), 'button small'),
      button('Discard', () => askToDiscard([txId]), 'button small danger'),
    ];
  }
  return [
    state === 'delayed' && button('Run now', () => askToRun(payment), 'button small'),
    (state === 'delayed' || state === 'queued') &&
      button('Cancel', () => askToCancel(payment), 'button small danger'),
  ];
}

/** @param {Payment} payment */
function askToRun(payment) {
  const path = url`/api/admin/operations/${payment.operation.txId}/promote`;
  const question = {
    title: 'Run this payment now?',
    subject: subject(payment),
    consequence: 'It goes into the queue at once, ahead of the time that its payer chose.',
    action: 'Run it now',
    takes: false,
  };
  askWhy(question, (reason) => api.call('POST', path, { reason }));
}

/** @param {Payment} payment */
function askToCancel(payment) {
  const path = url`/api/admin/operations/${payment.operation.txId}`;
  const question = {
    title: 'Cancel this payment?',
    subject: subject(payment),
    consequence: 'It never runs, and moves no coins.',
    action: 'Cancel payment',
    takes: true,
  };
  askWhy(question, (reason = '') => api.call('DELETE', path + url`?reason=${reason}`));
}

/** @param {Payment} payment */
function subject({ operation, names }) {
  const [from, to] = partiesOf(operation);
  return facts({ Amount: amountOf(operation), From: named(names, from), To: named(names, to) });
}
