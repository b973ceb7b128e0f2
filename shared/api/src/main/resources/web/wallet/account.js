/** @import { Values } from '../common/forms.js' */
import { coins, satsOf } from '../common/amounts.js';
import { button, copyable } from '../common/buttons.js';
import { closeDialog, openDialog } from '../common/dialogs.js';
import { h } from '../common/dom.js';
import { form } from '../common/forms.js';
import { hasCode } from '../common/http.js';
import { phrase, t } from '../common/language.js';
import { panel } from '../common/panels.js';
import { toast } from '../common/toast.js';
import { card } from '../common/widgets.js';
import { api } from './api.js';
import {
  logIn,
  nameField,
  newPassword,
  newPasswordFields,
  passwordField,
  setCredentials,
} from './credentials.js';
import { emailPanel } from './email.js';
import { loadMe } from './me.js';
import { showWhatStands } from './standing.js';

export function accountView() {
  async function load() {
    const { userId, username } = await loadMe();
    return { userId, username };
  }
  const cards = panel(load, ({ userId, username }) =>
    h('div', 'columns', profile(userId, username), username !== null && passwordCard(username)),
  );
  return [cards, emailPanel()];
}

/**
 * @param {string} userId
 * @param {string | null} username
 */
function profile(userId, username) {
  const content = [
    username !== null &&
      h('p', '', phrase('Logged in as {name}', { name: h('strong', '', username) })),
    h('small', '', t('Your account number is safe to share.')),
    copyable(userId),
    username !== null &&
      h(
        'div',
        'actions',
        button(t('Change username'), () => askForName(username), 'button small'),
        button(t('Delete my login'), () => askToUnregister(username), 'button small danger'),
      ),
  ];
  return card(t('Profile'), content, button(t('Log out'), logOut, 'button small'));
}

/** @param {string} username */
function passwordCard(username) {
  const change = form(
    t('Change password'),
    async (values, element) => {
      await setCredentials(username, newPassword(values));
      element.reset();
      showWhatStands();
    },
    newPasswordFields(t('New password')),
  );
  return card(t('Password'), change);
}

/** @param {string} username */
function askForName(username) {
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
async function askToUnregister(username) {
  const { coinsStr } = await loadMe();
  /** @param {Values} values */
  async function unregister(values) {
    await checked(username, values);
    await api.call('POST', '/api/account/unregister');
    leave();
  }
  const effect = t(
    'Your username and password are removed, and your schedules and later payments stop. Cards and backup codes go on working.',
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

/** The browser forgets the session even if the server cannot be told. */
function logOut() {
  return api.call('POST', '/api/logout').finally(leave);
}

function leave() {
  api.token = null;
  location.replace('/');
}
