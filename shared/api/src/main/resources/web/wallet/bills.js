/** @import { Values } from '../common/forms.js' */
import { coins, parseAmount } from '../common/amounts.js';
import { button } from '../common/buttons.js';
import { openDialog } from '../common/dialogs.js';
import { h } from '../common/dom.js';
import { amountField, choice, form } from '../common/forms.js';
import { url } from '../common/http.js';
import { t } from '../common/language.js';
import { pagedPanel, refresh } from '../common/panels.js';
import { dateTime } from '../common/times.js';
import { card, emblem, empty, rows } from '../common/widgets.js';
import { api } from './api.js';
import {
  askForBillId,
  billPath,
  dismissButton,
  loadBill,
  ownBillActions,
  shareBill,
} from './bill-actions.js';
import { JustMade } from './just-made.js';
import { myId } from './me.js';
import { memoField, memoLine, memoOf } from './memos.js';
import { withNames } from './names.js';
import { accountOf, personField } from './recipients.js';

const PAGE_SIZE = 10;
const LIFETIMES = {
  [t('1 week')]: '1w',
  [t('1 hour')]: '1h',
  [t('1 day')]: '1d',
  [t('90 days')]: '90d',
};

/**
 * An open bill, as the lists have it.
 * @typedef {{ id: string, from_id: string, to_id: string, amount: string, memo?: string | null,
 *   expiresAt: number | string }} Listed
 */

const justMade = new JustMade((/** @type {Listed} */ bill) => bill.id);

export function billsView() {
  const toReceive = pagedPanel(
    PAGE_SIZE,
    async (page) => withNames(await loadOwedToMe(page), (bill) => bill.from_id),
    (bills) =>
      rows(
        bills.map((bill) => ({
          ...row(bill),
          title: bill.from_id ? bill.name : t('Anyone with the link'),
          actions: ownBillActions(bill.id, bill.amount),
        })),
      ),
    empty(
      'bill',
      t('No open bills'),
      t('A bill is a link and a QR code that someone can pay once.'),
    ),
  );
  const toPay = pagedPanel(
    PAGE_SIZE,
    async (page) => withNames((await list('from', page)).toPay, (bill) => bill.to_id),
    (bills) =>
      rows(
        bills.map((bill) => ({
          ...row(bill),
          title: bill.name,
          actions: [
            h('a', { class: 'button small', href: billPath(bill.id) }, t('Review')),
            dismissButton(bill.id),
          ],
        })),
      ),
    empty('check', t('Nothing to pay'), t('Bills addressed to you appear here.')),
  );
  return [
    card(t('Owed to you'), toReceive, button(t('New bill'), askForBill, 'button small primary')),
    card(t('You are asked to pay'), toPay, button(t('Pay by id'), askForBillId, 'button small')),
  ];
}

/** @param {number} page */
async function loadOwedToMe(page) {
  const { toReceive } = await list('to', page);
  return page === 1 ? justMade.andThen(toReceive) : toReceive;
}

/**
 * @param {'from' | 'to'} side
 * @param {number} page
 * @returns {Promise<{ toPay: Listed[], toReceive: Listed[] }>}
 */
function list(side, page) {
  return api.call('POST', url`/api/bill/list/${side}`, { page });
}

/** @param {Listed} bill */
function row({ amount, memo, expiresAt }) {
  const detail = [memoLine(memo), t('Expires {date}', { date: dateTime(expiresAt) })];
  return { lead: emblem('bill'), detail, end: coins(amount) };
}

function askForBill() {
  const fields = [
    amountField(t('Amount')),
    memoField(),
    personField(t('From (optional)'), { required: false }, t('The bill appears in their wallet.')),
    choice(t('Expires after'), 'time', LIFETIMES),
  ];
  openDialog(t('New bill'), form(t('Create bill'), create, fields));
}

/** @param {Values} values */
async function create(values) {
  const [amount, memo] = [parseAmount(values.text('amount')), memoOf(values)];
  const [fromId, toId] = [await values.optional('account', accountOf), await myId()];
  const body = { amount, memo, fromId, toId, time: values.text('time') };
  /** @type {{ billId: string }} */
  const { billId } = await api.call('POST', '/api/bill/create', body);
  justMade.add(billId, async () => {
    const { status, expiresAt } = await loadBill(billId);
    const listed = { id: billId, from_id: fromId ?? '', to_id: toId, amount, memo, expiresAt };
    return status === 'open' ? listed : undefined;
  });
  refresh();
  shareBill(billId, amount);
}
