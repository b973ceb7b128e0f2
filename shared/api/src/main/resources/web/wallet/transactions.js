/** @import { Transaction } from '../common/replies.js' */
import { url } from '../common/http.js';
import { t } from '../common/language.js';
import { refresh } from '../common/panels.js';
import { api } from './api.js';
import { JustMade } from './just-made.js';
import { myId } from './me.js';
import { withNames } from './names.js';

/**
 * What stands in place of a name, where the other party is only the bank's books.
 * @type {Record<string, string>}
 */
const TITLES = {
  hold: t('Put on hold'),
  release: t('Back from hold'),
  burn: t('Taken by an operator'),
};

/**
 * A transaction as this account sees it.
 * @typedef {Transaction & { incoming: boolean, other: string, name: string }} Line
 */

const justMade = new JustMade((/** @type {Transaction} */ tx) => tx.id);

/**
 * What anybody may see of a transaction.
 * @param {string} txId
 * @returns {Promise<Transaction>}
 */
export async function loadTransaction(txId) {
  /** @type {{ tx: { id: string, date: string, from: string, to: string, amountCoins: string } }} */
  const { tx } = await api.call('GET', url`/api/tx/${txId}`);
  return { id: tx.id, date: tx.date, from_id: tx.from, to_id: tx.to, amount: tx.amountCoins };
}

/**
 * Puts a transaction that the player has just made into the history at once.
 * @param {string} txId
 * @param {Partial<Transaction>} [known] what only its parties see
 */
export function noteTransaction(txId, known) {
  /** @type {Transaction | undefined} */
  let tx;
  justMade.add(txId, async () => (tx ??= { ...(await loadTransaction(txId)), ...known }));
  refresh();
}

/**
 * @param {string} [cursor]
 * @param {Record<string, string>} [search] parameters of the API
 * @returns {Promise<{ items: Line[], next: string | null }>}
 */
export async function loadHistory(cursor = '', search = {}) {
  const me = await myId();
  const query = new URLSearchParams({ ...search, cursor });
  /** @type {{ transactions: Transaction[], nextCursor: string | null }} */
  const { transactions, nextCursor } = await api.call('GET', `/api/transactions?${query}`);
  const latest = !cursor && Object.keys(search).length === 0;
  const all = latest ? (await justMade.andThen(transactions)).sort(newestFirst) : transactions;
  const lines = all.map((tx) => {
    const incoming = tx.to_id === me;
    return { ...tx, incoming, other: incoming ? tx.from_id : tx.to_id };
  });
  return { items: await withNames(lines, (line) => line.other), next: nextCursor };
}

/** @param {{ kind?: string, name?: string }} line */
export function titleOf({ kind = '', name = '' }) {
  return TITLES[kind] ?? name;
}

/**
 * @param {Transaction} a
 * @param {Transaction} b
 */
function newestFirst(a, b) {
  return Date.parse(b.date) - Date.parse(a.date);
}
