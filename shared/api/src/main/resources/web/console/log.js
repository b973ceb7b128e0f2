import { h } from '../common/dom.js';
import { url } from '../common/http.js';
import { SYSTEM_ID } from '../common/ids.js';
import { cursorPanel } from '../common/panels.js';
import { exactTime } from '../common/times.js';
import { card, empty, rows } from '../common/widgets.js';
import { api } from './api.js';
import { accountPage, paymentPage } from './names.js';

/**
 * @typedef {object} Action
 * @property {string} text
 * @property {string} date
 * @property {string} address
 * @property {string | null} reason
 * @property {string | null} userId
 * @property {string | null} txId
 */

export function logView() {
  const nothing = empty('bill', 'Nothing yet', 'Every change by an operator is recorded here.');
  return card(
    'Changes by operators',
    cursorPanel(load, (items) => h('div', 'log', rows(items.map(row))), nothing),
  );
}

/** @param {string} cursor */
async function load(cursor) {
  /** @type {{ actions: Action[], nextCursor: string | null }} */
  const { actions, nextCursor } = await api.call('GET', url`/api/admin/log?cursor=${cursor}`);
  return { items: actions, next: nextCursor };
}

/** @param {Action} action */
function row({ text, date, address, reason, userId, txId }) {
  return {
    title: text,
    detail: [
      reason && h('div', '', `Reason: ${reason}`),
      h('span', 'when', `${exactTime(date)} · from ${address}`),
      h(
        'span',
        'links',
        userId && userId !== SYSTEM_ID && h('a', { href: accountPage(userId) }, 'Account'),
        txId && h('a', { href: paymentPage(txId) }, 'Payment'),
      ),
    ],
  };
}
