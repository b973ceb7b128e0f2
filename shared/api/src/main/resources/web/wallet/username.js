/** @import { Values } from '../common/forms.js' */
import { coins, satsOf } from '../common/amounts.js';
import { closeDialog, openDialog } from '../common/dialogs.js';
import { h } from '../common/dom.js';
import { form } from '../common/forms.js';
import { hasCode } from '../common/http.js';
import { t } from '../common/language.js';
import { toast } from '../common/toast.js';
import { api } from './api.js';
import { leave, logIn, nameField, passwordField, setCredentials } from './credentials.js';
import { loadMe } from './me.js';

/** @param {string} username */
export function askForName(username) {
  /** @param {Values} values */
  async function rename(values) {
    // The API sets a password with each name, and a mistyped one must not become the new one.
    await setCredentials(values.text('username').trim(), await checked(username, values));
    closeDialog();
    toast(t('Username changed. Log in with it from now on.'));
  }
  const note = h('small', '', t('Your account number stays. Somebody else may take the old name.'));
  const fields = [nameField(t('New username')), passwordField(t('Your password')), note];
  openDialog(t('Change username'), form(t('Change username'), rename, fields));
}

/** @param {string} username */
export async function askToUnregister(username) {
  const { coinsStr } = await loadMe();
  /** @param {Values} values */
  async function unregister(values) {
    await checked(username, values);
    await api.call('POST', '/api/account/unregister');
    leave();
  }
  const effect = t(
    'Your username and password are removed. Schedules, later payments, webhooks and email stop. Cards and backup codes go on working.',
  );
  const warning = t(
    'The account still has {amount} coins. Move them first, or save your backup codes.',
    { amount: coins(coinsStr) },
  );
  const fields = [
    h('p', '', effect),
    satsOf(coinsStr) > 0n && h('p', 'notice warn', warning),
    passwordField(t('Your password')),
  ];
  openDialog(t('Delete your login?'), form(t('Delete my login'), unregister, fields));
}

/**
 * @param {string} username
 * @param {Values} values
 * @returns {Promise<string>} the form's password, if it is the right one
 */
async function checked(username, values) {
  const password = values.text('password');
  try {
    await logIn(username, password);
    return password;
  } catch (error) {
    throw hasCode(error, 'WRONG_CREDENTIALS') ? new Error(t('That is not your password.')) : error;
  }
}
