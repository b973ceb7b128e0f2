/** @import { Transaction } from '../common/replies.js' */
import { button } from '../common/buttons.js';
import { bigAmount } from '../common/checkout.js';
import { closeDialog, openDialog } from '../common/dialogs.js';
import { h } from '../common/dom.js';
import { field, form } from '../common/forms.js';
import { t } from '../common/language.js';
import { panel } from '../common/panels.js';
import { exactTime } from '../common/times.js';
import { badge, facts } from '../common/widgets.js';
import { lookUp, party } from './names.js';
import { loadTransaction, noteTransaction } from './transactions.js';

/**
 * @param {string} txId
 * @param {Partial<Transaction>} [known] what only its parties see
 */
export function showReceipt(txId, known = {}, title = t('Receipt')) {
  async function load() {
    const tx = { ...(await loadTransaction(txId)), ...known };
    return { tx, names: await lookUp([tx.from_id, tx.to_id]) };
  }
  const receipt = panel(load, ({ tx, names }) => [
    bigAmount(tx.amount),
    facts({
      [t('Status')]: badge(t('Completed'), 'good'),
      [t('From')]: party(names, tx.from_id),
      [t('To')]: party(names, tx.to_id),
      [t('Date')]: exactTime(tx.date),
      [t('Transaction')]: h('code', '', tx.id),
    }),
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

export function askForTransaction() {
  const hint = t('It is on the receipt. You can check anybody’s payment.');
  const lookingUp = form(
    t('Show receipt'),
    async (values) => showReceipt((await loadTransaction(values.code('txId') || '-')).id),
    field(t('Transaction id'), { name: 'txId' }, hint),
  );
  openDialog(t('Look up a transaction'), lookingUp);
}
