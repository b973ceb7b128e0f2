/** @import { Icon } from '../common/icons.js' */
import { count } from '../common/amounts.js';
import { button } from '../common/buttons.js';
import { closeDialog, openDialog } from '../common/dialogs.js';
import { h } from '../common/dom.js';
import { t } from '../common/language.js';
import { panel } from '../common/panels.js';
import { emblem, rows } from '../common/widgets.js';
import { api } from './api.js';
import { loadCards } from './cards.js';
import { loadSchedules } from './schedules.js';
import { stolenLink } from './stolen.js';
import { loadWaiting } from './waiting.js';
import { loadWebhooks } from './webhooks.js';

/** Shows what can still spend from the account, or hear of it, after a new password. */
export function showWhatStands() {
  const note = t('Your other sessions have ended. A new password does not stop these:');
  openDialog(
    t('Password changed'),
    h('p', '', note),
    panel(load, (kinds) => rows(kinds.filter(({ number }) => number > 0).map(row))),
    h('small', '', t('If somebody else has been in your account, end them all at once.')),
    stolenLink(),
    button(t('Done'), closeDialog, 'button primary'),
  );
}

/** @typedef {{ icon: Icon, title: string, path: string, number: number }} Kind */

/** @returns {Promise<Kind[]>} */
async function load() {
  // One after another, since a small bank on Lambda answers few requests at once.
  const cards = await loadCards();
  const schedules = (await loadSchedules()).filter(({ state }) => state !== 'ended');
  const waiting = await loadWaiting();
  const webhooks = await loadWebhooks();
  /** @type {{ backups: string[] }} */
  const { backups } = await api.call('GET', '/api/backup/list');
  /** @type {{ address: string | null }} */
  const { address } = await api.call('GET', '/api/notifications/email');
  return [
    { icon: 'card', title: t('Main card'), path: 'cards', number: 1 },
    { icon: 'card', title: t('Limited cards'), path: 'cards', number: cards.length },
    { icon: 'key', title: t('Backup codes'), path: 'backup', number: backups.length },
    { icon: 'calendar', title: t('Schedules'), path: 'schedules', number: schedules.length },
    { icon: 'clock', title: t('Later payments'), path: 'history', number: waiting.length },
    { icon: 'bolt', title: t('Webhooks'), path: 'webhooks', number: webhooks.length },
    { icon: 'bell', title: t('Email address'), path: 'account', number: address ? 1 : 0 },
  ];
}

/** @param {Kind} kind */
function row({ icon, title, path, number }) {
  function open() {
    closeDialog();
    location.assign(`#/${path}`);
  }
  return { lead: emblem(icon, 'warn'), title, end: count(number), open };
}
