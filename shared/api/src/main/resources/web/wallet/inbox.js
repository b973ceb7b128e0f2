/** @import { Icon } from '../common/icons.js' */
/** @import { Notice } from './inbox-words.js' */
import { button } from '../common/buttons.js';
import { h } from '../common/dom.js';
import { url } from '../common/http.js';
import { t } from '../common/language.js';
import { cursorPanel, panel, refresh } from '../common/panels.js';
import { dateTime } from '../common/times.js';
import { badge, card, emblem, empty, rows } from '../common/widgets.js';
import { api } from './api.js';
import { billPath } from './bill-actions.js';
import { causeOf, sentenceOf } from './inbox-words.js';
import { memoLine } from './memos.js';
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
  /** @type {string | null} */
  let newestSeen = null;

  /** @param {string} cursor */
  async function load(cursor) {
    const { notifications, nextCursor, readCursor } = await list(PAGE_SIZE, cursor);
    if (!cursor) newestSeen = readCursor;
    const items = await withNames(
      notifications,
      ({ accountId, fromId, toId }) => (toId === accountId ? fromId : toId) ?? '',
    );
    return { items, next: nextCursor };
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
  const notices = cursorPanel(load, (page) => rows(page.map(row)), nothing);
  return card(t('Notifications'), notices, button(t('Mark all read'), markRead, 'button small'));
}

/** @param {Notice & { name: string }} notice */
function row(notice) {
  const { date, read, memo } = notice;
  const { symbol, open } = subjectOf(notice);
  const tone = symbol === 'warning' ? 'bad' : symbol === 'shield' ? 'warn' : 'good';
  return {
    lead: emblem(symbol, read ? 'plain' : tone),
    title: sentenceOf(notice),
    detail: [memoLine(memo), h('div', '', causeOf(notice)), dateTime(date)],
    end: !read && badge(t('New'), 'warn'),
    open,
  };
}

/**
 * @param {Notice} notice
 * @returns {{ symbol: Icon, open?: () => void }}
 */
function subjectOf({ type, txId, billId, memo, refundOf, reason, byOperator }) {
  if (txId && ['payment.received', 'payment.sent', 'bill.paid'].includes(type)) {
    const open = () => showReceipt(txId, { memo, refundOf, reason });
    return { symbol: type === 'payment.sent' ? 'out' : 'in', open };
  }
  if (type.startsWith('hold.')) return { symbol: 'lock', open: () => location.assign('#/holds') };
  const open = billId ? () => location.assign(billPath(billId)) : undefined;
  return { symbol: type === 'bill.created' ? 'bill' : byOperator ? 'shield' : 'warning', open };
}
