/** @import { Values } from '../common/forms.js' */
import { button, copyButton } from '../common/buttons.js';
import { checkOut } from '../common/checkout.js';
import { closeDialog, confirmThen, openDialog } from '../common/dialogs.js';
import { h } from '../common/dom.js';
import { field, form } from '../common/forms.js';
import { t } from '../common/language.js';
import { Order } from '../common/once.js';
import { card } from '../common/widgets.js';
import { api } from './api.js';
import { download } from './download.js';
import { myId } from './me.js';
import { showNewReceipt } from './receipt.js';

const ABOUT = t(
  'If you lose your password, make a new account and enter one of your codes there. It moves your whole balance, so keep the codes where nobody else can read them.',
);

export function backupView() {
  const restoring = form(t('Restore coins'), restore, field(t('Backup code'), { name: 'code' }));
  const show = button(t('Show my codes'), showOwnCodes, 'button primary');
  return h(
    'div',
    'columns',
    card(t('Your codes'), [h('p', '', ABOUT), show, button(t('Replace my codes'), askToReplace)]),
    card(t('Restore from another account'), restoring),
  );
}

/** Ends the codes that the account has, if any, and shows twelve new ones. */
export async function makeNewCodes() {
  showCodes(t('Save your backup codes'), ABOUT, await reset());
}

function askToReplace() {
  const consequence = t('The old codes stop working at once. Do this if anybody has seen them.');
  confirmThen(t('Replace your backup codes?'), consequence, t('Replace codes'), makeNewCodes);
}

async function showOwnCodes() {
  await api.call('POST', '/api/backup/create');
  // That gives an empty account no codes.
  const codes = await list();
  showCodes(
    t('Backup codes'),
    t('Each code works once.'),
    codes.length > 0 ? codes : await reset(),
  );
}

async function reset() {
  /** @type {{ backups: string[] }} */
  const { backups } = await api.call('POST', '/api/backup/reset');
  return backups;
}

async function list() {
  /** @type {{ backups: string[] }} */
  const { backups } = await api.call('GET', '/api/backup/list');
  return backups;
}

/**
 * @param {string} title
 * @param {string} note
 * @param {string[]} codes
 */
function showCodes(title, note, codes) {
  const done = button(t('Done'), closeDialog, 'button primary');
  openDialog(title, h('small', '', note), codeSheet(codes), done);
}

/** @param {string[]} codes */
function codeSheet(codes) {
  const items = codes.map((code) => h('li', '', h('code', '', code)));
  const sheet = h('ul', 'codes', items);
  async function save() {
    const heading = t('Backup codes of account {id} at {site}', { id: await myId(), site: origin });
    const text = [heading, '', ABOUT, '', ...codes, ''].join('\r\n');
    download(`${t('backup-codes')}.txt`, new Blob([text], { type: 'text/plain' }));
  }
  const copy = copyButton(codes.join('\n'), sheet, 'button');
  return [sheet, h('div', 'pair', copy, button(t('Download'), save))];
}

/**
 * @param {Values} values
 * @param {HTMLFormElement} element
 */
function restore(values, element) {
  checkOut({
    title: t('Restore these coins?'),
    summary: [h('p', '', t('The whole balance of the code’s account moves into this one.'))],
    action: t('Restore'),
    order: new Order(api, '/api/backup/restore', { backupId: values.code('code') }),
    onDone(txId) {
      element.reset();
      showNewReceipt(t('Coins restored'), txId);
    },
  });
}
