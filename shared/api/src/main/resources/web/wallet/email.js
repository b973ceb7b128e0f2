import { button } from '../common/buttons.js';
import { h } from '../common/dom.js';
import { checks, field, form } from '../common/forms.js';
import { t } from '../common/language.js';
import { panel, refresh } from '../common/panels.js';
import { visible } from '../common/pasted.js';
import { card } from '../common/widgets.js';
import { api } from './api.js';
import { EVENT_NAMES } from './events.js';

const PATH = '/api/notifications/email';

/** @typedef {{ available: boolean, address: string | null, confirmed: boolean }} Settings */

/** Shows nothing where the bank sends no mail. */
export function emailPanel() {
  return panel(
    () => api.call('GET', PATH),
    (/** @type {Settings} */ settings) => settings.available && emailCard(settings),
  );
}

/** @param {Settings} settings */
function emailCard({ address, confirmed }) {
  if (address === null) {
    const subscribe = form(
      t('Send me a code'),
      (values) =>
        change('POST', PATH, {
          address: visible(values.text('address')),
          events: values.checked('events'),
        }),
      field(t('Address'), { name: 'address', type: 'email', autocomplete: 'email' }),
      checks(t('Events'), 'events', EVENT_NAMES),
    );
    return card(t('Email'), subscribe);
  }
  const content = confirmed
    ? h('p', '', t('Notifications go to {address}.', { address }))
    : form(
        t('Confirm address'),
        (values) => change('POST', `${PATH}/confirm`, { code: values.code('code') }),
        field(t('The code sent to {address}', { address }), {
          name: 'code',
          autocomplete: 'one-time-code',
        }),
      );
  return card(
    t('Email'),
    content,
    button(t('Remove'), () => change('DELETE', PATH), 'button small'),
  );
}

/**
 * @param {string} method
 * @param {string} path
 * @param {object} [body]
 */
async function change(method, path, body) {
  await api.call(method, path, body);
  refresh();
}
