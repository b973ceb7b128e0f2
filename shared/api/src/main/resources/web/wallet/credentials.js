/** @import { Values } from '../common/forms.js' */
import { field, form } from '../common/forms.js';
import { t } from '../common/language.js';
import { refresh } from '../common/panels.js';
import { api, passingClient } from './api.js';

/**
 * @param {string} label
 * @param {string} [value]
 */
export function nameField(label, value) {
  return field(label, { name: 'username', autocomplete: 'username', value });
}

/** @param {string} label */
export function passwordField(label) {
  return field(label, { name: 'password', type: 'password', autocomplete: 'current-password' });
}

/** @param {string} label */
export function newPasswordFields(label) {
  const attributes = { type: 'password', autocomplete: 'new-password' };
  return [
    field(label, { name: 'password', ...attributes }, t('4 to 128 characters.')),
    field(t('Once more'), { name: 'repeated', ...attributes }),
  ];
}

/** @param {Values} values of a form with `newPasswordFields` */
export function newPassword(values) {
  const password = values.text('password');
  if (password !== values.text('repeated')) throw new Error(t('The two passwords differ.'));
  return password;
}

/**
 * For an account that may have no name or no password yet.
 * @param {string | null} username
 * @param {() => void} onDone
 */
export function credentialsForm(username, onDone) {
  return form(
    t('Save name and password'),
    async (values) => {
      await setCredentials(values.text('username').trim(), newPassword(values));
      onDone();
    },
    nameField(t('Username'), username ?? ''),
    newPasswordFields(t('New password')),
  );
}

/**
 * The change ends every session, this one too, so the wallet logs in again.
 * @param {string} username
 * @param {string} password
 */
export async function setCredentials(username, password) {
  async function change() {
    await passingClient(api.token).call('POST', '/api/account/change', { username, password });
    return logIn(username, password);
  }
  await api.renew(change());
  refresh();
}

/**
 * @param {string} username
 * @param {string} password
 */
export async function logIn(username, password) {
  /** @type {{ sessionId: string }} */
  const reply = await passingClient(null).call('POST', '/api/login', { username, password });
  return reply.sessionId;
}

export function leave() {
  api.token = null;
  location.replace('/');
}
