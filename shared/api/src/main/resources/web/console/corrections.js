/** @import { Transaction } from '../common/replies.js' */
/** @import { Values } from '../common/forms.js' */
/** @import { Names } from './names.js' */
/** @import { AccountSummary, Hold } from './replies.js' */
import { coins, parseAmount, satsOf } from '../common/amounts.js';
import { openDialog } from '../common/dialogs.js';
import { h } from '../common/dom.js';
import { amountField, field, form } from '../common/forms.js';
import { url } from '../common/http.js';
import { SYSTEM_ID } from '../common/ids.js';
import { accountLink, named, nameOf } from './names.js';
import { confirmOrder } from './orders.js';
import { reasonField, reasonIn } from './reasons.js';
import { accountMeantBy } from './whom.js';

/** @param {string} [userId] */
export function askToMint(userId) {
  /** @param {Values} values */
  async function review(values) {
    const amount = parseAmount(values.text('amount'));
    const account = await accountMeantBy(userId ?? values.text('account'));
    const warning = 'No account has this number yet. Minting opens one.';
    confirmOrder({
      title: 'Confirm mint',
      verb: 'Mint',
      done: 'Minted',
      path: '/api/admin/mint',
      body: { toId: account.userId, amount },
      amount,
      parties: { To: accountLink(account) },
      reason: reasonIn(values),
      notice: account.isNew && h('p', 'notice warn', warning),
    });
  }
  const fields = [!userId && whomField('To'), amountField('Amount'), reasonField(false)];
  openDialog('Mint coins', form('Review mint', review, fields));
}

/** @param {string} [userId] */
export function askToBurn(userId) {
  /** @param {Values} values */
  async function review(values) {
    const amount = parseAmount(values.text('amount'));
    const account = await accountMeantBy(userId ?? values.text('account'));
    if (account.isNew) throw new Error('No account has this number.');
    confirmOrder({
      title: 'Confirm burn',
      verb: 'Burn',
      done: 'Burnt',
      path: '/api/admin/burn',
      body: { fromId: account.userId, amount },
      amount,
      parties: { From: accountLink(account) },
      reason: reasonIn(values),
      notice: shortfall(account, amount) || h('p', 'notice warn', 'The coins are destroyed.'),
    });
  }
  const fields = [!userId && whomField('From'), amountField('Amount'), reasonField(true)];
  openDialog('Burn coins', form('Review burn', review, fields));
}

/**
 * The sats of a payment that can still go back. A burn, a hold and a release paid nobody.
 * @param {Transaction} row
 */
export function reversible({ kind, to_id, amount, refunded }) {
  return kind === 'release' || to_id === SYSTEM_ID ? 0n : satsOf(amount) - satsOf(refunded ?? '0');
}

/**
 * @param {Transaction} row
 * @param {Names} names
 */
export function askToReverse(row, names) {
  const left = reversible(row);
  /** @param {Values} values */
  async function review(values) {
    const amount = parseAmount(values.text('amount'));
    if (satsOf(amount) > left) throw new Error(`At most ${coins(left)} can go back.`);
    const payee = await accountMeantBy(row.to_id);
    const back = row.from_id === SYSTEM_ID ? 'Nobody: they are burnt' : named(names, row.from_id);
    confirmOrder({
      title: 'Confirm reversal',
      verb: 'Reverse',
      done: 'Reversed',
      path: url`/api/admin/tx/${row.id}/reverse`,
      body: { amount },
      amount,
      parties: { From: accountLink(payee), 'Back to': back },
      reason: reasonIn(values),
      notice: shortfall(payee, amount),
    });
  }
  const fields = [amountField('Amount', { value: coins(left) }), reasonField(true)];
  openDialog('Reverse this payment', form('Review reversal', review, fields));
}

/**
 * @param {Hold} hold
 * @param {Names} names
 */
export function askToRelease({ holdId, fromId, toId, amount }, names) {
  /** @param {Values} values */
  const review = (values) =>
    confirmOrder({
      title: 'Confirm release',
      verb: 'Release',
      done: 'Released',
      path: url`/api/admin/holds/${holdId}/release`,
      body: {},
      amount,
      parties: { 'Held for': named(names, toId), 'Back to': named(names, fromId) },
      reason: reasonIn(values),
    });
  openDialog('Release this hold', form('Review release', review, reasonField(true)));
}

/** @param {string} label */
function whomField(label) {
  return field(label, { name: 'account', placeholder: 'Name or account number' });
}

/**
 * Only a warning, since the same order may have gone through before and taken the coins.
 * @param {AccountSummary} account
 * @param {string} amount
 */
function shortfall(account, amount) {
  const text = `The balance of ${nameOf(account)} is only ${coins(account.coins)}, and the bank never overdraws.`;
  return satsOf(amount) > satsOf(account.coins) && h('p', 'notice bad', text);
}
