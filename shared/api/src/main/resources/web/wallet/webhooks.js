/** @import { Values } from '../common/forms.js' */
import { button, copyable } from '../common/buttons.js';
import { confirmThen, openDialog } from '../common/dialogs.js';
import { h } from '../common/dom.js';
import { checks, choice, field, form } from '../common/forms.js';
import { url } from '../common/http.js';
import { t } from '../common/language.js';
import { panel, refresh } from '../common/panels.js';
import { visible } from '../common/pasted.js';
import { badge, card, emblem, empty, rows } from '../common/widgets.js';
import { api } from './api.js';
import { showDeliveries } from './deliveries.js';
import { EVENT_NAMES } from './events.js';

/**
 * @typedef {object} Webhook
 * @property {string} id
 * @property {string} url
 * @property {string[]} events
 * @property {boolean} enabled
 */

export async function loadWebhooks() {
  /** @type {{ webhooks: Webhook[] }} */
  const { webhooks } = await api.call('GET', '/api/webhooks');
  return webhooks;
}

export function webhooksView() {
  const list = panel(loadWebhooks, (webhooks) =>
    webhooks.length > 0
      ? rows(webhooks.map(row))
      : empty('bolt', t('No webhooks'), t('Have your server or Discord told when coins move.')),
  );
  return card(
    t('Endpoints'),
    list,
    button(t('New webhook'), askForWebhook, 'button small primary'),
  );
}

/** @param {Webhook} webhook */
function row(webhook) {
  const path = url`/api/webhooks/${webhook.id}`;
  async function test() {
    await api.call('POST', `${path}/test`);
    showDeliveries(path);
  }
  async function enable() {
    await api.call('POST', `${path}/enable`);
    refresh();
  }
  const rotate = () =>
    confirmThen(
      t('Replace the secret?'),
      t('The old one is good for 24 hours more.'),
      t('Replace'),
      async () => showSecret(await api.call('POST', `${path}/rotate`)),
    );
  const remove = () =>
    confirmThen(
      t('Delete this webhook?'),
      t('Nothing more is sent to it.'),
      t('Delete webhook'),
      () => api.call('DELETE', path),
    );
  return {
    lead: emblem('bolt', webhook.enabled ? 'good' : 'bad'),
    title: webhook.url,
    detail: webhook.enabled
      ? webhook.events.map((type) => EVENT_NAMES[type] ?? type).join(', ')
      : t('Its deliveries failed. The log says how.'),
    end: !webhook.enabled && badge(t('Disabled'), 'bad'),
    actions: [
      button(t('Log'), () => showDeliveries(path), 'button small'),
      webhook.enabled
        ? button(t('Test'), test, 'button small')
        : button(t('Enable'), enable, 'button small'),
      button(t('New secret'), rotate, 'button small'),
      button(t('Delete'), remove, 'button small danger'),
    ],
  };
}

function askForWebhook() {
  openDialog(
    t('New webhook'),
    form(
      t('Add webhook'),
      create,
      field(t('URL'), { name: 'url', type: 'url', placeholder: 'https://' }),
      choice(t('Format'), 'format', {
        [t('Signed JSON')]: 'standard',
        [t('Discord message')]: 'discord',
      }),
      checks(t('Events'), 'events', EVENT_NAMES),
    ),
  );
}

/** @param {Values} values */
async function create(values) {
  const events = values.checked('events');
  const body = { url: visible(values.text('url')), format: values.text('format'), events };
  showSecret(await api.call('POST', '/api/webhooks', body));
  refresh();
}

/** @param {{ secret: string }} webhook */
function showSecret({ secret }) {
  const note = t('Your receiver checks signatures with it. It is shown only now.');
  openDialog(t('Signing secret'), copyable(secret), h('small', '', note));
}
