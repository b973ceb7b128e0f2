/** @import { Icon } from '../common/icons.js' */
/** @import { Notice } from './inbox-words.js' */
import { button } from '../common/buttons.js';
import { h } from '../common/dom.js';
import { url } from '../common/http.js';
import { t } from '../common/language.js';
import { pagedPanel, panel, refresh } from '../common/panels.js';
import { dateTime } from '../common/times.js';
import { badge, card, emblem, empty, rows } from '../common/widgets.js';
import { api } from './api.js';
import { billPath } from './bill.js';
import { causeOf, sentenceOf } from './inbox-words.js';
import { withNames } from './names.js';
import { showReceipt } from './receipt.js';

const PAGE_SIZE = 20;

/**
 * @param {number} limit
 * @returns {Promise<{ notifications: Notice[], unread: number, nextCursor: string | null,
 *   readCursor: string | null }>}
 */
function list(limit, cursor = '') {
  return api.call('GET', url`/api/notifications?limit=${limit}&cursor=${cursor}`);
}

export function unreadMark() {
  const mark = panel(
    async () => (await list(1)).unread,
    (unread) => unread > 0 && badge(unread > 99 ? '99+' : String(unread), 'warn'),
  );
  mark.classList.add('mark');
  return mark;
}

export function inboxView() {
  /** @type {(string | null)[]} */
  const cursors = [''];
  /** @type {string | null} */
  let newestSeen = null;

  /** @param {number} page */
  async function load(page) {
    const cursor = cursors[page - 1];
    if (cursor === null) return [];
    const reply = await list(PAGE_SIZE, cursor);
    cursors[page] = reply.nextCursor;
    if (page === 1) newestSeen = reply.readCursor;
    return withNames(
      reply.notifications,
      ({ accountId, fromId, toId }) => (toId === accountId ? fromId : toId) ?? '',
    );
  }

  async function markRead() {
    if (newestSeen) await api.call('POST', '/api/notifications/read', { through: newestSeen });
    refresh();
  }

  const nothing = empty(
    'bell',
    t('Your inbox is empty'),
    t('Payments and bills are announced here.'),
  );
  const notices = pagedPanel(PAGE_SIZE, load, (page) => rows(page.map(row)), nothing);
  return card(t('Notifications'), notices, button(t('Mark all read'), markRead, 'button small'));
}

/** @param {Notice & { name: string }} notice */
function row(notice) {
  const { type, date, read, txId, billId } = notice;
  const paid = type === 'payment.received' || type === 'bill.paid';
  /** @type {Icon} */
  const symbol = paid ? 'in' : billId ? 'bill' : 'warning';
  const openBill = billId ? () => location.assign(billPath(billId)) : undefined;
  return {
    lead: emblem(symbol, read ? 'plain' : symbol === 'warning' ? 'bad' : 'good'),
    title: sentenceOf(notice),
    detail: [h('div', '', causeOf(notice)), dateTime(date)],
    end: !read && badge(t('New'), 'warn'),
    open: paid && txId ? () => showReceipt(txId) : openBill,
  };
}
