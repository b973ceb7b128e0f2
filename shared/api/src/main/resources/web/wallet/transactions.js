/** @import { Transaction } from '../common/replies.js' */
import { url } from '../common/http.js';
import { refresh } from '../common/panels.js';
import { api } from './api.js';
import { JustMade } from './just-made.js';
import { myId } from './me.js';
import { withNames } from './names.js';

export const PAGE_SIZE = 20;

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
 * @param {number} page
 * @param {Record<string, string>} [search] parameters of the API
 * @returns {Promise<Line[]>}
 */
export async function loadHistory(page, search = {}) {
  const me = await myId();
  const query = new URLSearchParams({ ...search, page: String(page) });
  /** @type {{ transactions: Transaction[] }} */
  const { transactions } = await api.call('GET', `/api/transactions?${query}`);
  const latest = page === 1 && Object.keys(search).length === 0;
  const all = latest ? newest(await justMade.andThen(transactions)) : transactions;
  const lines = all.map((tx) => {
    const incoming = tx.to_id === me;
    return { ...tx, incoming, other: incoming ? tx.from_id : tx.to_id };
  });
  return withNames(lines, (line) => line.other);
}

/** @param {Transaction[]} transactions */
function newest(transactions) {
  return transactions.sort((a, b) => Date.parse(b.date) - Date.parse(a.date)).slice(0, PAGE_SIZE);
}
