import { button } from '../common/buttons.js';
import { openDialog } from '../common/dialogs.js';
import { h } from '../common/dom.js';
import { url } from '../common/http.js';
import { t } from '../common/language.js';
import { pagedPanel, reload } from '../common/panels.js';
import { exactTime, SECOND } from '../common/times.js';
import { badge, empty, rows } from '../common/widgets.js';
import { api } from './api.js';
import { EVENT_NAMES } from './events.js';

const PAGE_SIZE = 20;
const POLL_MS = 2 * SECOND;
const BADGES = {
  pending: () => badge(t('pending'), 'warn'),
  delivered: () => badge(t('delivered'), 'good'),
  failed: () => badge(t('failed'), 'bad'),
};

/**
 * @typedef {object} Delivery
 * @property {string} id
 * @property {string} type
 * @property {keyof typeof BADGES} state
 * @property {string} [nextAttemptAt]
 * @property {{ date: string, status?: number, error?: string }[]} attempts
 */

/** @param {string} path of a webhook */
export function showDeliveries(path) {
  /** @param {number} page */
  async function load(page) {
    /** @type {{ deliveries: Delivery[] }} */
    const { deliveries } = await api.call('GET', `${path}/deliveries?page=${page}`);
    return deliveries;
  }

  /** @param {Delivery} delivery */
  function row({ id, type, state, attempts, nextAttemptAt }) {
    async function redeliver() {
      await api.call('POST', path + url`/deliveries/${id}/redeliver`);
      reload(log);
    }
    const lines = attempts.map(({ date, status, error }) => {
      const result = status ? `HTTP ${status}` : t('No answer ({error})', { error: error ?? '' });
      return h('div', '', `${exactTime(date)} · ${result}`);
    });
    return {
      title: [EVENT_NAMES[type] ?? t('Test'), ' ', BADGES[state]()],
      detail: [...lines, nextAttemptAt && t('Next try {date}', { date: exactTime(nextAttemptAt) })],
      end: state !== 'pending' && button(t('Resend'), redeliver, 'button small'),
    };
  }

  const nothing = empty(
    'bolt',
    t('Nothing sent yet'),
    t('Send a test to see how the receiver answers.'),
  );
  const log = pagedPanel(PAGE_SIZE, load, (deliveries) => rows(deliveries.map(row)), nothing);
  // A delivery is no event of the account, so the socket says nothing of it.
  const polling = setInterval(() => document.hidden || reload(log), POLL_MS);
  openDialog(t('Delivery log'), log).addEventListener('close', () => clearInterval(polling));
}
