/** @import { Transaction } from '../common/replies.js' */
/** @import { Names } from './names.js' */
/** @import { Account } from './replies.js' */
import { coins, count, satsOf } from '../common/amounts.js';
import { fill, h } from '../common/dom.js';
import { url } from '../common/http.js';
import { cursorPanel, panel } from '../common/panels.js';
import { dateTime } from '../common/times.js';
import { badge, card, empty, table, tile } from '../common/widgets.js';
import { accountActions } from './account-actions.js';
import { accountParts } from './account-parts.js';
import { api, find } from './api.js';
import { named, namesOf, paymentLink, withNames } from './names.js';
import { operationList, stateTabs } from './operation-list.js';
import { headline } from './headline.js';
import { refundBadge } from './states.js';

/**
 * @param {string} userId
 * @param {string} state of the operations to list, or empty for the history
 */
export function accountView(userId, state) {
  const path = url`/api/admin/accounts/${userId}`;
  // The list stands outside the panel, so that a new balance does not turn it back to page 1.
  const tabs = stateTabs(url`#/accounts?id=${userId}&`, state, 'History');
  const activity = h('div');
  const parts = h('div', 'stack');

  async function load() {
    /** @type {Account | null} */
    const account = await find(path);
    const others = account && [
      ...account.holds.flatMap(({ fromId, toId }) => [fromId, toId]),
      ...account.schedules.map(({ toId }) => toId),
    ];
    return { account, names: await namesOf(others ?? []) };
  }

  /** @param {{ account: Account | null, names: Names }} data */
  function draw({ account, names }) {
    if (!account) return empty('search', 'There is no such account', 'Check the number.');
    if (!activity.hasChildNodes()) {
      const list = state ? operationList(url`account=${userId}&state=${state}`) : history(userId);
      fill(activity, card('Payments', [tabs, list]));
    }
    fill(parts, accountParts(account, names));
    return summary(account);
  }

  return [panel(load, draw), activity, parts];
}

/** @param {Account} account */
function summary(account) {
  const { userId, username, frozen, frozenReason, held, hasPassword, hasMainCard } = account;
  const ways = [hasPassword && 'Password', hasMainCard && 'Main card'].filter(Boolean);
  return [
    headline(
      [h('bdi', '', username ?? 'No name'), frozen && badge('frozen', 'bad')],
      userId,
      accountActions(account),
    ),
    frozen &&
      h('p', 'notice bad', 'This account cannot pay.', frozenReason && ` Reason: ${frozenReason}`),
    h(
      'div',
      'tiles',
      tile('Balance', coins(account.coins)),
      satsOf(held) > 0n && tile('On hold', coins(held)),
      tile('Transactions', count(account.totalTransactions)),
      tile('Credentials', ways.join(', ') || 'None'),
    ),
  ];
}

/** @param {string} userId */
function history(userId) {
  /** @param {string} cursor */
  async function load(cursor) {
    /** @type {Account} */
    const { transactions, nextCursor } = await api.call(
      'GET',
      url`/api/admin/accounts/${userId}?cursor=${cursor}`,
    );
    return { items: await withNames(transactions, (row) => [otherParty(row)]), next: nextCursor };
  }

  /** @param {Transaction} row */
  function otherParty({ from_id, to_id }) {
    return to_id === userId ? from_id : to_id;
  }

  /** @param {Transaction} row */
  function signed({ from_id, to_id, amount }) {
    if (from_id === to_id) return h('strong', '', coins(amount));
    const received = to_id === userId;
    return h('strong', received ? 'gain' : '', (received ? '+' : '−') + coins(amount));
  }

  return cursorPanel(
    load,
    (items) =>
      table(items, {
        Amount: (row) => h('span', 'amount', signed(row), refundBadge(row)),
        With: (row) => named(row.names, otherParty(row)),
        Kind: ({ kind }) => kind ?? 'transfer',
        Note: ({ memo, reason }) => memo ?? reason,
        txId: ({ id }) => paymentLink(id),
        Date: ({ date }) => h('time', '', dateTime(date)),
      }),
    empty('clock', 'No transactions', 'No coins have moved in or out.'),
  );
}
