/** @import { AccountSummary } from './replies.js' */
import { coins } from '../common/amounts.js';
import { url } from '../common/http.js';
import { cursorPanel } from '../common/panels.js';
import { badge, card, empty, table } from '../common/widgets.js';
import { accountView } from './account.js';
import { api } from './api.js';
import { accountLink } from './names.js';

/** @param {URLSearchParams} query */
export function accountsView(query) {
  const id = query.get('id');
  if (id) return accountView(id, query.get('state') ?? '');
  const nothing = empty('person', 'No accounts', 'Players register in the wallet.');
  return card('Newest first', cursorPanel(load, accountTable, nothing));
}

/** @param {AccountSummary[]} accounts */
export function accountTable(accounts) {
  return table(accounts, {
    Account: accountLink,
    Balance: (account) => coins(account.coins),
    State: ({ frozen }) => (frozen ? badge('frozen', 'bad') : badge('active')),
  });
}

/** @param {string} cursor */
async function load(cursor) {
  /** @type {{ accounts: AccountSummary[], nextCursor: string | null }} */
  const { accounts, nextCursor } = await api.call('GET', url`/api/admin/accounts?cursor=${cursor}`);
  return { items: accounts, next: nextCursor };
}
