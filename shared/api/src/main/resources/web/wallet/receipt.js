/** @import { Transaction } from '../common/replies.js' */
import { coins, satsOf } from '../common/amounts.js';
import { button } from '../common/buttons.js';
import { bigAmount } from '../common/checkout.js';
import { closeDialog, openDialog } from '../common/dialogs.js';
import { h } from '../common/dom.js';
import { field, form } from '../common/forms.js';
import { t } from '../common/language.js';
import { panel } from '../common/panels.js';
import { exactTime } from '../common/times.js';
import { badge, facts } from '../common/widgets.js';
import { api } from './api.js';
import { myId } from './me.js';
import { lookUp, party } from './names.js';
import { askForRefund, refundable } from './refund.js';
import { loadTransaction, noteTransaction, titleOf } from './transactions.js';

/**
 * @param {string} txId
 * @param {Partial<Transaction>} [known] what only its parties see
 */
export function showReceipt(txId, known = {}, title = t('Receipt')) {
  async function load() {
    const tx = { ...(await loadTransaction(txId)), ...known };
    const me = api.token ? await myId() : '';
    return { tx, me, names: await lookUp([tx.from_id, tx.to_id]) };
  }
  const receipt = panel(load, ({ tx, me, names }) => [
    bigAmount(tx.amount),
    facts({
      [t('Status')]: badge(t('Completed'), 'good'),
      [t('Type')]: titleOf({ kind: tx.kind }),
      [t('From')]: tx.kind !== 'release' && party(names, tx.from_id),
      [t('To')]: tx.kind !== 'hold' && party(names, tx.to_id),
      [t('Memo')]: tx.memo && h('bdi', '', tx.memo),
      [t('Operator’s reason')]: tx.reason && h('bdi', '', tx.reason),
      [t('Given back')]: !!tx.refunded && satsOf(tx.refunded) > 0n && coins(tx.refunded),
      [t('Date')]: exactTime(tx.date),
      [t('Transaction')]: h('code', '', tx.id),
      [t('Refund of')]: tx.refundOf && h('code', '', tx.refundOf),
    }),
    refundable(tx, me) > 0n && button(t('Give a refund'), () => refund(tx)),
    h('small', 'on-paper', t('Anyone can check this transaction at {site}.', { site: origin })),
    h(
      'div',
      'pair',
      button(t('Print'), () => print()),
      button(t('Done'), closeDialog, 'button primary'),
    ),
  ]);
  openDialog(title, receipt);
}

/**
 * The receipt of what the player has just done.
 * @param {string} title
 * @param {string} txId
 * @param {Partial<Transaction>} [known]
 */
export function showNewReceipt(title, txId, known) {
  noteTransaction(txId, known);
  showReceipt(txId, known, title);
}

/** @param {Transaction} tx */
function refund(tx) {
  askForRefund(tx, (txId) => showNewReceipt(t('Refund sent'), txId, { refundOf: tx.id }));
}

export function askForTransaction() {
  const hint = t('It is on the receipt. You can check anybody’s payment.');
  const lookingUp = form(
    t('Show receipt'),
    async (values) => showReceipt((await loadTransaction(values.code('txId') || '-')).id),
    field(t('Transaction id'), { name: 'txId' }, hint),
  );
  openDialog(t('Look up a transaction'), lookingUp);
}
