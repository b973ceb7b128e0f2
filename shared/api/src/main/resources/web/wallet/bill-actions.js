import { button } from '../common/buttons.js';
import { bigAmount } from '../common/checkout.js';
import { confirmThen, openDialog } from '../common/dialogs.js';
import { field, form } from '../common/forms.js';
import { url } from '../common/http.js';
import { t } from '../common/language.js';
import { api } from './api.js';
import { share } from './share.js';

/**
 * A bill as anybody with its link sees it.
 * @typedef {object} Bill
 * @property {string} billId
 * @property {'open' | 'paid' | 'cancelled' | 'expired'} status
 * @property {string} amount
 * @property {string} toId
 * @property {string | null} toName
 * @property {string | null} memo
 * @property {string | null} txId
 * @property {string | null} returnUrl
 * @property {string} expiresAt
 */

/**
 * @param {string} id
 * @returns {Promise<Bill>}
 */
export function loadBill(id) {
  return api.call('GET', url`/api/bills/${id}`);
}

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
 * @param {string} id
 * @param {string} amount
 */
export function ownBillActions(id, amount) {
  const ask = () =>
    confirmThen(t('Cancel this bill?'), t('Its link stops working.'), t('Cancel bill'), () =>
      api.call('DELETE', url`/api/bills/${id}`),
    );
  return [
    button(t('Share'), () => shareBill(id, amount), 'button small'),
    button(t('Cancel'), ask, 'button small danger'),
  ];
}

/** @param {string} id of a bill that the player is asked to pay */
export function dismissButton(id) {
  const consequence = t('It leaves your list. Its link can still be paid.');
  const ask = () =>
    confirmThen(t('Dismiss this bill?'), consequence, t('Dismiss bill'), () =>
      api.call('DELETE', url`/api/bills/${id}`),
    );
  return button(t('Dismiss'), ask, 'button small');
}

/**
 * @param {string} id
 * @param {string} amount
 */
export function shareBill(id, amount) {
  share(t('Share this bill'), billPath(id), bigAmount(amount));
}
