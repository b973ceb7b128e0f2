/** @import { Values } from '../common/forms.js' */
import { button, copyButton } from '../common/buttons.js';
import { checkOut } from '../common/checkout.js';
import { closeDialog, openDialog } from '../common/dialogs.js';
import { h } from '../common/dom.js';
import { field, form } from '../common/forms.js';
import { t } from '../common/language.js';
import { Order } from '../common/once.js';
import { panel } from '../common/panels.js';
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
  const show = button(t('Show my codes'), () => showCodes(t('Backup codes')), 'button primary');
  return h(
    'div',
    'columns',
    card(t('Your codes'), [h('p', '', ABOUT), show]),
    card(t('Restore from another account'), restoring),
  );
}

export function offerCodes() {
  showCodes(t('Save your backup codes'), ABOUT);
}

/** @param {string} title */
function showCodes(title, note = t('Each code works once.')) {
  const done = button(t('Done'), closeDialog, 'button primary');
  openDialog(title, h('small', '', note), panel(loadCodes, codeSheet), done);
}

async function loadCodes() {
  await api.call('POST', '/api/backup/create');
  /** @type {{ backups: string[] }} */
  const { backups } = await api.call('GET', '/api/backup/list');
  if (backups.length === 0)
    throw new Error(t('An empty account gets no codes. Claim coins first.'));
  return backups;
}

/** @param {string[]} codes */
function codeSheet(codes) {
  const items = codes.map((code) => h('li', '', h('code', '', code)));
  const list = h('ul', 'codes', items);
  async function save() {
    const heading = t('Backup codes of account {id} at {site}', { id: await myId(), site: origin });
    const text = [heading, '', ABOUT, '', ...codes, ''].join('\r\n');
    download(`${t('backup-codes')}.txt`, new Blob([text], { type: 'text/plain' }));
  }
  const copy = copyButton(codes.join('\n'), list, 'button');
  return [list, h('div', 'pair', copy, button(t('Download'), save))];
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
