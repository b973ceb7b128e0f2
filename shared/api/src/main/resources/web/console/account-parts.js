/** @import { Child } from '../common/dom.js' */
/** @import { Names } from './names.js' */
/** @import { Account } from './replies.js' */
import { coins } from '../common/amounts.js';
import { button } from '../common/buttons.js';
import { h } from '../common/dom.js';
import { dateTime, duration } from '../common/times.js';
import { badge, card, table } from '../common/widgets.js';
import { askToRelease } from './corrections.js';
import { named } from './names.js';
import { isAtLeast } from './operator.js';

/**
 * What an account has set up.
 * @param {Account} account
 * @param {Names} names
 */
export function accountParts({ holds, cards, schedules, webhooks }, names) {
  return [
    part('Open holds', holds, {
      Amount: ({ amount }) => coins(amount),
      From: ({ fromId }) => named(names, fromId),
      For: ({ toId }) => named(names, toId),
      Memo: ({ memo }) => memo,
      Expires: ({ expiresAt }) => dateTime(expiresAt),
      '': (hold) =>
        isAtLeast('owner') && button('Release', () => askToRelease(hold, names), 'button small'),
    }),
    part('Limited cards', cards, {
      Label: ({ label }) => label,
      May: ({ scopes }) => scopes.join(', '),
      'Per payment': ({ perPaymentLimit }) => limit(perPaymentLimit),
      'Per day': ({ dailyLimit }) => limit(dailyLimit),
      'Spent today': ({ spentToday }) => coins(spentToday),
      Expires: ({ expiresAt }) => (expiresAt ? dateTime(expiresAt) : 'Never'),
    }),
    part('Schedules', schedules, {
      Name: ({ id }) => id,
      State: ({ state }) => badge(state, state === 'active' ? 'good' : 'plain'),
      Amount: ({ amount }) => coins(amount),
      To: ({ toId }) => named(names, toId),
      Repeats: ({ pattern, every, tz }) =>
        pattern ? h('code', '', `${pattern} (${tz})`) : `Every ${duration(every ?? 0)}`,
      'Next run': ({ nextRunAt }) => nextRunAt && dateTime(nextRunAt),
    }),
    part('Webhooks', webhooks, {
      Host: ({ host }) => host,
      State: ({ enabled }) => (enabled ? badge('enabled', 'good') : badge('disabled', 'warn')),
      Format: ({ format }) => format,
      Events: ({ events }) => (events.length > 3 ? `${events.length} kinds` : events.join(', ')),
      Problem: ({ disabledReason }) => disabledReason,
    }),
  ];
}

/**
 * @template Item
 * @param {string} title
 * @param {Item[]} items
 * @param {Record<string, (item: Item) => Child>} columns
 */
function part(title, items, columns) {
  return items.length > 0
    ? card(title, table(items, columns))
    : card(title, null, h('small', '', 'None'));
}

/** @param {string | null} amount */
function limit(amount) {
  return amount ? coins(amount) : 'No limit';
}
