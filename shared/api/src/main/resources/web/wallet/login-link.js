import { button } from '../common/buttons.js';
import { fill, h } from '../common/dom.js';
import { messageOf } from '../common/http.js';
import { t } from '../common/language.js';
import { panel } from '../common/panels.js';
import { pastedCode } from '../common/pasted.js';
import { toast } from '../common/toast.js';
import { card, facts } from '../common/widgets.js';
import { api, passingClient } from './api.js';
import { credentialsForm } from './credentials.js';
import { loadMe } from './me.js';

/**
 * A login link, opened by somebody who is not logged in.
 * @param {URLSearchParams} query
 */
export function visitorsLink(query) {
  const status = h('div', 'stack', h('p', { class: 'loading', role: 'status' }, t('Loading…')));
  use(query).catch((error) =>
    fill(
      status,
      h('p', { class: 'notice bad', role: 'alert' }, messageOf(error)),
      button(t('Try again'), () => location.reload()),
      h('a', { class: 'button', href: '#/' }, t('Log in with a password')),
    ),
  );
  return card(t('Login link'), status);
}

/**
 * Whoever is logged in is asked first: a stranger's link would put them in the stranger's account.
 * @param {URLSearchParams} query
 */
export function linkView(query) {
  return h(
    'section',
    'card narrow stack',
    h('p', '', t('You are logged in already, and this link may be for another account.')),
    button(t('Use the link'), () => use(query), 'button primary'),
    h('a', { class: 'button', href: '#/' }, t('Stay in this account')),
  );
}

/** @param {URLSearchParams} query */
async function use(query) {
  const code = pastedCode(query.get('code') ?? '');
  /** @type {{ sessionId: string }} */
  const { sessionId } = await passingClient(null).call('POST', '/api/login/link', { code });
  api.token = sessionId;
  history.replaceState(null, '', '#/welcome');
  location.reload();
}

/** Where a login link leads. */
export function welcomeView() {
  async function load() {
    const { userId, username } = await loadMe();
    return { userId, username };
  }
  function done() {
    toast(t('Saved. Log in with this name and password from now on.'));
    location.replace('#/');
  }
  const content = panel(load, ({ userId, username }) => [
    h('p', '', t('You are logged in. Set a name and a password, and you will need no link again.')),
    facts({ [t('Account number')]: userId }),
    credentialsForm(username, done),
    h('a', { class: 'button', href: '#/' }, t('Not now')),
  ]);
  return h('section', 'card narrow', content);
}
