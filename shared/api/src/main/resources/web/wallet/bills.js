/** @import { Bill } from './bill.js' */
/** @import { Values } from '../common/forms.js' */
import { coins, parseAmount } from '../common/amounts.js';
import { button } from '../common/buttons.js';
import { openDialog } from '../common/dialogs.js';
import { h } from '../common/dom.js';
import { accountField, amountField, choice, form } from '../common/forms.js';
import { url } from '../common/http.js';
import { parseAccountId } from '../common/ids.js';
import { t } from '../common/language.js';
import { pagedPanel, refresh } from '../common/panels.js';
import { dateTime } from '../common/times.js';
import { card, emblem, empty, rows } from '../common/widgets.js';
import { api } from './api.js';
import { askForBillId, billPath, ownBillActions, shareBill } from './bill.js';
import { JustMade } from './just-made.js';
import { myId } from './me.js';
import { withNames } from './names.js';

const PAGE_SIZE = 10;
const LIFETIMES = {
  [t('1 week')]: '1w',
  [t('1 hour')]: '1h',
  [t('1 day')]: '1d',
  [t('90 days')]: '90d',
};

const justMade = new JustMade((/** @type {Bill} */ bill) => bill.id);

export function billsView() {
  const toReceive = pagedPanel(
    PAGE_SIZE,
    async (page) => withNames(await loadOwedToMe(page), (bill) => bill.from_id),
    (bills) =>
      rows(
        bills.map((bill) => ({
          ...row(bill),
          title: bill.from_id ? bill.name : t('Anyone with the link'),
          actions: ownBillActions(bill),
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
          actions: [h('a', { class: 'button small', href: billPath(bill.id) }, t('Review'))],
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
 * @returns {Promise<{ toPay: Bill[], toReceive: Bill[] }>}
 */
function list(side, page) {
  return api.call('POST', url`/api/bill/list/${side}`, { page });
}

/** @param {Bill} bill */
function row({ amount, expiresAt }) {
  return {
    lead: emblem('bill'),
    detail: t('Expires {date}', { date: dateTime(expiresAt) }),
    end: coins(amount),
  };
}

function askForBill() {
  openDialog(
    t('New bill'),
    form(
      t('Create bill'),
      create,
      amountField(t('Amount')),
      accountField(
        t('From (optional)'),
        { required: false },
        t('The bill appears in their wallet.'),
      ),
      choice(t('Expires after'), 'time', LIFETIMES),
    ),
  );
}

/** @param {Values} values */
async function create(values) {
  const amount = parseAmount(values.text('amount'));
  const fromId = values.optional('account', parseAccountId);
  const body = { amount, fromId, toId: await myId(), time: values.text('time') };
  /** @type {{ billId: string }} */
  const { billId } = await api.call('POST', '/api/bill/create', body);
  justMade.add(billId, async () => {
    /** @type {{ bill: Bill }} */
    const { bill } = await api.call('GET', url`/api/bill/${billId}`);
    return bill;
  });
  refresh();
  shareBill(billId, amount);
}
