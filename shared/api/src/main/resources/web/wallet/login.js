/** @import { Child } from '../common/dom.js' */
/** @import { Values } from '../common/forms.js' */
import { button } from '../common/buttons.js';
import { openDialog } from '../common/dialogs.js';
import { fill, h } from '../common/dom.js';
import { form } from '../common/forms.js';
import { t } from '../common/language.js';
import { card } from '../common/widgets.js';
import { api } from './api.js';
import { makeNewCodes } from './backups.js';
import { nameField, newPassword, newPasswordFields, passwordField } from './credentials.js';

/**
 * Logs in or registers. The address is left alone, so that a link leads where it should once the
 * player is in.
 * @param {() => void} onLoggedIn
 */
export function entrance(onLoggedIn) {
  const element = h('div', 'stack');

  /**
   * @param {string} path
   * @param {Values} values
   * @param {string} password
   */
  async function enter(path, values, password) {
    const username = values.text('username').trim();
    /** @type {{ sessionId: string }} */
    const { sessionId } = await api.call('POST', path, { username, password });
    api.token = sessionId;
    onLoggedIn();
  }

  function showLogin() {
    const credentials = form(
      t('Log in'),
      (values) => enter('/api/login', values, values.text('password')),
      nameField(t('Username')),
      passwordField(t('Password')),
    );
    const help = button(t('Forgot your password?'), showHelp, 'link');
    show(card(t('Log in'), [credentials, help]), t('New here?'), t('Create account'), showRegister);
  }

  function showRegister() {
    const credentials = form(
      t('Create account'),
      async (values) => {
        await enter('/api/register', values, newPassword(values));
        await makeNewCodes();
      },
      nameField(t('Username')),
      newPasswordFields(t('Password')),
    );
    show(card(t('Create account'), credentials), t('Have an account?'), t('Log in'), showLogin);
    credentials.querySelector('input')?.focus();
  }

  /**
   * @param {Child} content
   * @param {string} question
   * @param {string} label of the button that leads to the other way in
   * @param {() => void} other
   */
  function show(content, question, label, other) {
    const swap = h('p', 'spread', h('small', '', question), button(label, other, 'button small'));
    fill(element, content, swap);
  }

  showLogin();
  return element;
}

function showHelp() {
  openDialog(
    t('Forgot your password?'),
    h('p', '', t('Ask an operator of this bank for a login link. It lets you set a new password.')),
    h('p', '', t('If you have a backup code, create a new account and restore your coins there.')),
  );
}
