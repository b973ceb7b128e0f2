/** @import { Child } from '../common/dom.js' */
/** @import { Client } from '../common/http.js' */
/** @import { Bill } from './bill-actions.js' */
import { bigAmount, checkOut } from '../common/checkout.js';
import { openDialog } from '../common/dialogs.js';
import { h } from '../common/dom.js';
import { field, form } from '../common/forms.js';
import { hasCode } from '../common/http.js';
import { t } from '../common/language.js';
import { Order } from '../common/once.js';
import { facts } from '../common/widgets.js';
import { api, passingClient } from './api.js';
import { party } from './names.js';
import { showReceipt } from './receipt.js';
import { recipientSummary } from './recipients.js';
import { returnSoon, shopOf } from './shop.js';
import { noteTransaction } from './transactions.js';

/** @param {Bill} bill */
export async function payFromAccount(bill) {
  pay(bill, api, await recipientSummary(bill.toId, bill.memo));
}

/** @param {Bill} bill */
export function askForCard(bill) {
  const hint = t('It is used for this payment only, and the shop never sees it.');
  const paying = form(
    t('Review payment'),
    async (values) => {
      const client = await cardClient(values.code('cardCode'), bill.toId);
      pay(bill, client, [facts({ [t('To')]: party({ [bill.toId]: bill.toName }, bill.toId) })]);
    },
    field(t('Card code'), { name: 'cardCode' }, hint),
  );
  openDialog(t('Pay with a card code'), paying);
}

/**
 * The payee's own card is turned away, since paying with it would cancel the bill.
 * @param {string} cardCode
 * @param {string} payee
 */
async function cardClient(cardCode, payee) {
  try {
    /** @type {{ userId: string }} */
    const { userId } = await passingClient(null).call('POST', '/api/card/info', { cardCode });
    if (userId === payee) throw new Error(t('That card belongs to the account that is paid.'));
  } catch (error) {
    // A card may be able to pay without being able to read.
    if (!hasCode(error, 'CARD_SCOPE')) throw error;
  }
  const client = passingClient(cardCode);
  client.credential = (code) => ({ 'X-Card-Code': code });
  return client;
}

/**
 * @param {Bill} bill
 * @param {Client} payer
 * @param {Child[]} recipient
 */
function pay(bill, payer, recipient) {
  const { billId, amount, memo } = bill;
  checkOut({
    title: t('Confirm payment'),
    summary: [bigAmount(amount), ...recipient],
    action: t('Pay now'),
    order: new Order(payer, '/api/bill/pay', { billId }),
    onDone(txId) {
      if (payer === api) noteTransaction(txId, { memo, billId });
      const shop = shopOf(bill);
      if (shop) returnSoon(shop, t('Bill paid'), bigAmount(amount), h('code', 'centred', txId));
      else showReceipt(txId, { memo }, t('Bill paid'));
    },
  });
}
