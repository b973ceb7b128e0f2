import { button } from '../common/buttons.js';
import { bigAmount, checkOut } from '../common/checkout.js';
import { confirmThen, openDialog } from '../common/dialogs.js';
import { h } from '../common/dom.js';
import { field, form } from '../common/forms.js';
import { Failure, url } from '../common/http.js';
import { t } from '../common/language.js';
import { Order } from '../common/once.js';
import { panel } from '../common/panels.js';
import { dateTime } from '../common/times.js';
import { empty, facts } from '../common/widgets.js';
import { api } from './api.js';
import { myId } from './me.js';
import { lookUp, party } from './names.js';
import { recipientSummary } from './pay.js';
import { showNewReceipt, showReceipt } from './receipt.js';
import { share } from './share.js';
import { loadTransaction } from './transactions.js';

/** @typedef {{ id: string, from_id: string, to_id: string, amount: string, expiresAt: number }} Bill */

const CLOSED = {
  paid: () => empty('check', t('This bill is paid'), t('Nothing more is owed on it.')),
  expired: () => empty('clock', t('This bill has expired'), t('Ask for a new one.')),
  unknown: () =>
    empty('search', t('No such bill'), t('It was cancelled, or the link is incomplete.')),
};

/** @param {string} id */
export function billPath(id) {
  return url`#/bill?id=${id}`;
}

export function askForBillId() {
  const opening = form(
    t('Open bill'),
    (values) => location.assign(billPath(values.code('bill').replace(/^.*[?&]id=|&.*$/g, ''))),
    field(t('The bill’s id or link'), { name: 'bill' }),
  );
  openDialog(t('Pay a bill'), opening);
}

/**
 * The page that a bill's link opens.
 * @param {URLSearchParams} query
 */
export function billView(query) {
  const id = query.get('id') ?? '';
  const content = panel(
    () => load(id),
    (found) => {
      if (typeof found === 'string') {
        return [CLOSED[found](), found === 'paid' && button(t('Receipt'), () => showReceipt(id))];
      }
      const { bill, names, mine } = found;
      return [
        bigAmount(bill.amount),
        facts({
          [t('Pay to')]: party(names, bill.to_id),
          [t('Expires')]: dateTime(bill.expiresAt),
        }),
        mine
          ? h('div', 'pair', ownBillActions(bill))
          : button(t('Pay this bill'), () => pay(bill), 'button primary'),
      ];
    },
  );
  return h('section', 'card narrow', content);
}

/** @param {Bill} bill */
export function ownBillActions({ id, amount }) {
  // The API cancels a bill that its payee pays.
  async function cancel() {
    const outcome = await payment(id).send();
    if (outcome.state !== 'done') throw new Error(outcome.message);
  }
  const ask = () =>
    confirmThen(t('Cancel this bill?'), t('Its link stops working.'), t('Cancel bill'), cancel);
  return [
    button(t('Share'), () => shareBill(id, amount), 'button small'),
    button(t('Cancel'), ask, 'button small danger'),
  ];
}

/**
 * @param {string} id
 * @param {string} amount
 */
export function shareBill(id, amount) {
  share(t('Share this bill'), billPath(id), bigAmount(amount));
}

/** @param {string} id */
async function load(id) {
  try {
    /** @type {{ bill: Bill }} */
    const { bill } = await api.call('GET', url`/api/bill/${id}`);
    return { bill, names: await lookUp([bill.to_id]), mine: bill.to_id === (await myId()) };
  } catch (error) {
    if (hasStatus(error, 410)) return 'expired';
    if (hasStatus(error, 404)) return (await wasPaid(id)) ? 'paid' : 'unknown';
    throw error;
  }
}

/** @param {string} id */
async function wasPaid(id) {
  try {
    await loadTransaction(id);
    return true;
  } catch (error) {
    if (hasStatus(error, 404)) return false;
    throw error;
  }
}

/**
 * @param {unknown} error
 * @param {number} status
 */
function hasStatus(error, status) {
  return error instanceof Failure && error.status === status;
}

/** @param {Bill} bill */
async function pay({ id, amount, to_id }) {
  checkOut({
    title: t('Confirm payment'),
    summary: [bigAmount(amount), ...(await recipientSummary(to_id))],
    action: t('Pay now'),
    order: payment(id),
    onDone: (txId) => showNewReceipt(t('Bill paid'), txId),
  });
}

/** @param {string} billId */
function payment(billId) {
  return new Order(api, '/api/bill/pay', { billId });
}
