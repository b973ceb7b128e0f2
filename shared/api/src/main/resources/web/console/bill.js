/** @import { Names } from './names.js' */
/** @import { Bill } from './replies.js' */
import { coins } from '../common/amounts.js';
import { url } from '../common/http.js';
import { panel } from '../common/panels.js';
import { exactTime } from '../common/times.js';
import { badge, card, empty, facts } from '../common/widgets.js';
import { find } from './api.js';
import { headline } from './headline.js';
import { named, namesOf, paymentLink } from './names.js';

/** @param {URLSearchParams} query */
export function billView(query) {
  async function load() {
    const bill = await findBill(query.get('id') ?? '');
    return { bill, names: await namesOf([bill?.fromId, bill?.toId]) };
  }
  return panel(load, ({ bill, names }) =>
    bill ? draw(bill, names) : empty('search', 'There is no such bill', 'Check its id.'),
  );
}

/**
 * @param {string} id
 * @returns {Promise<Bill | null>}
 */
export function findBill(id) {
  return find(url`/api/admin/bills/${id}`);
}

/**
 * @param {Bill} bill
 * @param {Names} names
 */
function draw({ billId, status, amount, fromId, toId, memo, reference, txId, expiresAt }, names) {
  const tone = status === 'paid' ? 'good' : status === 'open' ? 'warn' : 'plain';
  const details = facts({
    'Billed to': named(names, fromId) ?? 'Anyone',
    'Payable to': named(names, toId),
    Memo: memo,
    Reference: reference,
    Payment: paymentLink(txId),
    Expiry: !txId && exactTime(expiresAt),
  });
  return [
    headline([`${coins(amount)} coins`, badge(status, tone)], billId, []),
    card('Details', details),
  ];
}
