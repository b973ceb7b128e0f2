/** @import { Child } from '../common/dom.js' */
/** @import { Bill } from './bill-actions.js' */
import { coins, satsOf } from '../common/amounts.js';
import { button } from '../common/buttons.js';
import { bigAmount } from '../common/checkout.js';
import { h } from '../common/dom.js';
import { hasCode } from '../common/http.js';
import { t } from '../common/language.js';
import { panel } from '../common/panels.js';
import { pastedCode } from '../common/pasted.js';
import { dateTime } from '../common/times.js';
import { empty, facts } from '../common/widgets.js';
import { askForBillId, loadBill, ownBillActions } from './bill-actions.js';
import { askForCard, payFromAccount } from './bill-payment.js';
import { loadMe } from './me.js';
import { party } from './names.js';
import { showReceipt } from './receipt.js';
import { returnLink, shopOf } from './shop.js';

const CLOSED = {
  paid: () => empty('check', t('This bill is paid'), t('Nothing more is owed on it.')),
  expired: () => empty('clock', t('This bill has expired'), t('Ask for a new one.')),
  cancelled: () => empty('close', t('This bill was cancelled'), t('Nothing is owed on it.')),
};

/**
 * The checkout that a bill's link opens.
 * @param {URLSearchParams} query
 */
export function billView(query) {
  async function load() {
    const [bill, { userId, coinsStr }] = await Promise.all([find(query), loadMe()]);
    return { bill, userId, balance: coinsStr };
  }
  const content = panel(load, ({ bill, userId, balance }) => {
    if (bill?.status !== 'open') return [...closed(bill), homeLink()];
    if (bill.toId === userId) {
      return [...summary(bill), h('div', 'pair', ownBillActions(bill.billId, bill.amount))];
    }
    const have = t('You have {amount} coins.', { amount: coins(balance) });
    const enough = satsOf(balance) >= satsOf(bill.amount);
    return [
      ...summary(bill),
      enough ? h('small', '', have) : h('p', 'notice warn', have, ' ', t('That is not enough.')),
      enough
        ? button(t('Pay this bill'), () => payFromAccount(bill), 'button primary')
        : h('a', { class: 'button', href: '#/' }, t('Claim or receive coins')),
      cardButton(bill),
      returnLink(bill, 'quiet'),
    ];
  });
  return h('section', 'card narrow', content);
}

/**
 * The same, for somebody who is not logged in.
 * @param {URLSearchParams} query
 * @param {() => Node} entrance makes the forms to log in or register
 */
export function visitorsBill(query, entrance) {
  const card = (/** @type {Child[]} */ content) => h('section', 'card stack', content);
  return panel(
    () => find(query),
    (bill) =>
      bill?.status === 'open'
        ? [
            card([
              ...summary(bill),
              h('small', '', t('Log in below to pay, or use a card.')),
              cardButton(bill),
            ]),
            entrance(),
            returnLink(bill, 'quiet'),
          ]
        : card([...closed(bill), homeLink()]),
  );
}

/** @param {URLSearchParams} query */
async function find(query) {
  const id = pastedCode(query.get('id') ?? '');
  try {
    return /^[^.]/.test(id) ? await loadBill(id) : null;
  } catch (error) {
    if (hasCode(error, 'BILL_NOT_FOUND', 'NOT_FOUND')) return null;
    throw error;
  }
}

/** @param {Bill} bill */
function summary(bill) {
  const { amount, toId, toName, memo, expiresAt } = bill;
  return [
    bigAmount(amount),
    facts({
      [t('Pay to')]: party({ [toId]: toName }, toId),
      [t('Memo')]: memo && h('bdi', '', memo),
      [t('Expires')]: dateTime(expiresAt),
      [t('Then back to')]: shopOf(bill)?.host,
    }),
  ];
}

/** @param {Bill | null} bill that is not open */
function closed(bill) {
  if (!bill || bill.status === 'open') {
    const nothing = empty('search', t('No such bill'), t('Check that the link is complete.'));
    return [nothing, button(t('Enter its id'), askForBillId)];
  }
  const { status, txId, memo } = bill;
  return [
    CLOSED[status](),
    returnLink(bill, 'button primary'),
    txId && button(t('Receipt'), () => showReceipt(txId, { memo })),
  ];
}

/** @param {Bill} bill */
function cardButton(bill) {
  return button(t('Pay with a card code'), () => askForCard(bill));
}

function homeLink() {
  return h('a', { class: 'quiet', href: '#/' }, t('Go to my wallet'));
}
