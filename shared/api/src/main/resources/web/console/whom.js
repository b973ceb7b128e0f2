/** @import { AccountSummary } from './replies.js' */
import { url } from '../common/http.js';
import { parseAccountId } from '../common/ids.js';
import { visible } from '../common/pasted.js';
import { api } from './api.js';

/**
 * The account with this id, and those with this name in any case.
 * @param {string} text
 */
export async function findAccounts(text) {
  /** @type {{ accounts: AccountSummary[] }} */
  const { accounts } = await api.call('GET', url`/api/admin/accounts?q=${text}`);
  return accounts;
}

/**
 * The account number that a text is, plain or as a mention from Discord.
 * @param {string} text
 */
export function numberIn(text) {
  return /^(\d+|<@!?\d+>)$/.test(text) ? text.replace(/\D/g, '') : undefined;
}

/**
 * Digits are never read as a name, or a player could take another's number for a name, and be paid
 * in their place.
 * @param {string} typed
 * @returns {Promise<AccountSummary & { isNew?: boolean }>}
 */
export async function accountMeantBy(typed) {
  const text = visible(typed);
  if (!text) throw new Error('Write a name or an account number.');
  const number = numberIn(text);
  const found = await findAccounts(number ?? text);
  const byId = found.find(({ userId }) => userId === (number ?? text));
  if (byId) return byId;
  if (number) {
    const userId = parseAccountId(number);
    return { userId, username: null, coins: '0', frozen: false, isNew: true };
  }
  const meant = found.length === 1 ? found[0] : found.find(({ username }) => username === text);
  if (meant) return meant;
  throw new Error(
    found.length > 0 ? 'Several accounts have this name. Use the number.' : 'Nobody has this name.',
  );
}
