import { count } from '../common/amounts.js';
import { button } from '../common/buttons.js';
import { fill, h } from '../common/dom.js';
import { form } from '../common/forms.js';
import { t } from '../common/language.js';
import { facts } from '../common/widgets.js';
import { api } from './api.js';
import { makeNewCodes } from './backups.js';
import { forgetNewCards } from './cards.js';
import { newPassword, newPasswordFields } from './credentials.js';

/** What securing an account ends, by the name under which the API counts it. */
const ENDED = {
  sessions: t('Other sessions'),
  cards: t('Cards'),
  backupCodes: t('Backup codes'),
  delayedPayments: t('Later payments'),
  schedules: t('Schedules'),
  webhooks: t('Webhooks'),
  mailAddresses: t('Email address'),
};

export function stolenLink() {
  return h('a', { class: 'button danger', href: '#/stolen' }, t('My account was stolen'));
}

export function stolenView() {
  const steps = [
    t('Everybody else is logged out.'),
    t('Every card and backup code stops working, and apps lose their access.'),
    t('Later payments and schedules are cancelled.'),
    t('Webhooks and your email address are removed.'),
  ];
  const securing = form(
    t('Secure my account'),
    async (values) => {
      const body = { password: newPassword(values) };
      /** @type {{ ended: Record<string, number> }} */
      const { ended } = await api.call('POST', '/api/account/secure', body);
      forgetNewCards();
      fill(element, report(ended));
    },
    newPasswordFields(t('New password')),
  );
  const element = h(
    'section',
    'card narrow stack',
    h(
      'p',
      '',
      t(
        'Choose a new password, and we shut every way in at once. Your coins stay, and so do holds.',
      ),
    ),
    h('ul', 'steps', ...steps.map((step) => h('li', '', step))),
    securing,
  );
  return element;
}

/** @param {Record<string, number>} ended */
function report(ended) {
  const counts = Object.entries(ENDED).map(([kind, label]) => [label, count(ended[kind] ?? 0)]);
  const next = t(
    'You have a new main card: enter it again where you used the old one. If coins are missing, show the bank’s operators your history. They can reverse a payment.',
  );
  return [
    h('p', { class: 'notice good', role: 'status' }, t('Your account is yours alone again.')),
    h('h2', '', t('What was ended')),
    facts(Object.fromEntries(counts)),
    h('p', '', next),
    button(t('Get new backup codes'), makeNewCodes, 'button primary'),
    h('a', { class: 'button', href: '#/history' }, t('Check my history')),
  ];
}
