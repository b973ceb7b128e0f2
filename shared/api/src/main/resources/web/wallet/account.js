import { button, copyable } from '../common/buttons.js';
import { h } from '../common/dom.js';
import { form } from '../common/forms.js';
import { phrase, t } from '../common/language.js';
import { panel } from '../common/panels.js';
import { toast } from '../common/toast.js';
import { card } from '../common/widgets.js';
import { api } from './api.js';
import {
  credentialsForm,
  leave,
  newPassword,
  newPasswordFields,
  setCredentials,
} from './credentials.js';
import { emailPanel } from './email.js';
import { loadMe } from './me.js';
import { showWhatStands } from './standing.js';
import { stolenLink } from './stolen.js';
import { askForName, askToUnregister } from './username.js';

export function accountView() {
  async function load() {
    const { userId, username, hasPassword } = await loadMe();
    return { userId, username, hasPassword };
  }
  const cards = panel(load, ({ userId, username, hasPassword }) => {
    const login = hasPassword ? username : null;
    const credentials = login === null ? firstLoginCard(username) : passwordCard(login);
    return h('div', 'columns', h('div', 'stack', profile(userId, login), safety()), credentials);
  });
  return [cards, emailPanel()];
}

/**
 * @param {string} userId
 * @param {string | null} username if the account has a password to go with it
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

function safety() {
  const when = t('Has somebody got your password, a card code or a backup code?');
  return card(t('Safety'), [h('p', '', when), stolenLink()]);
}

/** @param {string | null} username */
function firstLoginCard(username) {
  const done = () => toast(t('Saved. Log in with this name and password from now on.'));
  const note = h('p', '', t('Without them you need a new login link each time.'));
  return card(t('Name and password'), [note, credentialsForm(username, done)]);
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

/** The browser forgets the session even if the server cannot be told. */
function logOut() {
  return api.call('POST', '/api/logout').finally(leave);
}
