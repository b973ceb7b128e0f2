/** @import { Transaction } from '../common/replies.js' */
import { coins, parseAmount, satsOf } from '../common/amounts.js';
import { bigAmount, checkOut } from '../common/checkout.js';
import { openDialog } from '../common/dialogs.js';
import { h } from '../common/dom.js';
import { amountField, form } from '../common/forms.js';
import { url } from '../common/http.js';
import { SYSTEM_ID } from '../common/ids.js';
import { t } from '../common/language.js';
import { Order } from '../common/once.js';
import { api } from './api.js';
import { recipientSummary } from './recipients.js';

/**
 * The sats of a transaction that an account could still give back.
 * @param {Transaction} tx
 * @param {string} account
 */
export function refundable({ from_id, to_id, amount, refundOf, refunded }, account) {
  const payee = to_id === account && from_id !== SYSTEM_ID && !refundOf;
  return payee ? satsOf(amount) - satsOf(refunded ?? '0') : 0n;
}

/**
 * @param {Transaction} tx
 * @param {(txId: string) => void} onDone
 */
export function askForRefund(tx, onDone) {
  const left = refundable(tx, tx.to_id);
  const most = t('You can give back up to {amount} coins.', { amount: coins(left) });
  const refunding = form(
    t('Review refund'),
    async (values) => {
      const amount = parseAmount(values.text('amount'));
      if (satsOf(amount) > left) throw new Error(most);
      checkOut({
        title: t('Confirm refund'),
        summary: [bigAmount(amount), ...(await recipientSummary(tx.from_id))],
        action: t('Refund now'),
        order: new Order(api, url`/api/tx/${tx.id}/refund`, { amount }),
        onDone,
      });
    },
    h('p', '', most),
    amountField(t('Amount'), { value: coins(left) }),
  );
  openDialog(t('Refund this payment'), refunding);
}
