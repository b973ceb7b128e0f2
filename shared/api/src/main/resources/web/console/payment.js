/** @import { Transaction } from '../common/replies.js' */
/** @import { Names } from './names.js' */
/** @import { DeadLetter, OperationDetail } from './replies.js' */
import { coins, count } from '../common/amounts.js';
import { h } from '../common/dom.js';
import { url } from '../common/http.js';
import { panel } from '../common/panels.js';
import { exactTime } from '../common/times.js';
import { card, empty, facts } from '../common/widgets.js';
import { api, find } from './api.js';
import { headline } from './headline.js';
import { billPage, named, namesOf, paymentLink } from './names.js';
import { amountOf, operationTable, partiesOf } from './operation-list.js';
import { paymentActions } from './payment-actions.js';
import { refundBadge, stateBadge } from './states.js';

/**
 * @typedef {object} Payment
 * @property {OperationDetail} operation
 * @property {Transaction} [row] once it has moved coins
 * @property {DeadLetter} [letter] while it is dead
 * @property {Names} names
 */

/** @param {string} id */
export function paymentView(id) {
  const hint = 'A result that moved no coins is kept only for a while.';
  return panel(
    () => load(id),
    (payment) => (payment ? draw(payment) : empty('search', 'There is no such payment', hint)),
  );
}

/**
 * @param {string} id
 * @returns {Promise<Payment | null>}
 */
async function load(id) {
  /** @type {OperationDetail | null} */
  const operation = await find(url`/api/admin/operations/${id}`);
  if (!operation) return null;
  const { txId, state, children = [] } = operation;
  const [names, row, letter] = await Promise.all([
    namesOf([operation, ...children].flatMap(partiesOf)),
    state === 'done' ? rowOf(txId) : undefined,
    state === 'dead' ? letterOf(txId) : undefined,
  ]);
  return { operation, row, letter, names };
}

/** @param {string} txId */
async function rowOf(txId) {
  /** @type {{ transaction: Transaction } | null} */
  const found = await find(url`/api/admin/tx/${txId}`);
  return found?.transaction;
}

/** @param {string} txId */
async function letterOf(txId) {
  /** @type {{ deadLetters: DeadLetter[] }} */
  const { deadLetters } = await api.call('GET', url`/api/admin/queue/dead?q=${txId}`);
  return deadLetters.find((letter) => letter.txId === txId);
}

/** @param {Payment} payment */
function draw(payment) {
  const { operation, row, letter, names } = payment;
  const { txId, kind, state, result, children } = operation;
  const amount = amountOf(operation);
  const problem = letter?.cause ?? result?.message;
  const title = [amount ? `${amount} coins` : kind, stateBadge(state), row && refundBadge(row)];
  return [
    headline(title, txId, paymentActions(payment)),
    problem && h('p', state === 'dead' ? 'notice bad' : 'notice warn', problem),
    h('div', 'columns', card('Details', details(payment)), card('In the queue', course(payment))),
    children && card('Members', operationTable(children.map((child) => ({ ...child, names })))),
  ];
}

/** @param {Payment} payment */
function details({ operation, row, names }) {
  const [from, to] = partiesOf(operation);
  return facts({
    From: named(names, from),
    To: named(names, to),
    Kind: operation.kind,
    Memo: operation.memo,
    Reason: operation.reason,
    'Given back': row?.refunded && coins(row.refunded),
    'Gives back': paymentLink(operation.refundOf),
    Bill: row?.billId && h('a', { href: billPage(row.billId) }, h('code', '', row.billId)),
    Batch: paymentLink(operation.parent),
    Schedule: operation.scheduleId,
  });
}

/** @param {Payment} payment */
function course({ operation, letter }) {
  const { createdAt, runAt, runBy, failedAt, finishedAt, progress } = operation;
  return facts({
    Created: exactTime(createdAt),
    Runs: runAt && exactTime(runAt),
    'Runs by': runBy && exactTime(runBy),
    Failed: failedAt && exactTime(failedAt),
    Finished: finishedAt && exactTime(finishedAt),
    Progress: progress && `${progress.done} of ${progress.total} done, ${progress.refused} refused`,
    Attempts: count(letter?.failures ?? operation.attempts),
    Priority: operation.priority,
  });
}
