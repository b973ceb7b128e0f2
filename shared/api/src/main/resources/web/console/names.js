/** @import { Party } from './replies.js' */
import { h } from '../common/dom.js';
import { url } from '../common/http.js';
import { SYSTEM_ID } from '../common/ids.js';
import { api } from './api.js';

const IDS_PER_REQUEST = 50;

/** @typedef {Record<string, string | null>} Names usernames by account id */

/**
 * @param {(string | null | undefined)[]} ids
 * @returns {Promise<Names>}
 */
export async function namesOf(ids) {
  const wanted = [...new Set(ids)].filter((id) => id && id !== SYSTEM_ID && !id.includes(','));
  /** @type {Names} */
  const names = Object.create(null);
  while (wanted.length > 0) {
    const some = wanted.splice(0, IDS_PER_REQUEST).join();
    /** @type {{ accounts: Party[] }} */
    const { accounts } = await api.call('GET', url`/api/admin/names?ids=${some}`);
    accounts.forEach(({ userId, username }) => (names[userId] = username));
  }
  return names;
}

/**
 * Gives each item the names of the accounts that the items concern.
 * @template {object} Item
 * @param {Item[]} items
 * @param {(item: Item) => (string | undefined)[]} idsOf
 */
export async function withNames(items, idsOf) {
  const names = await namesOf(items.flatMap(idsOf));
  return items.map((item) => ({ ...item, names }));
}

/**
 * @param {Names} names
 * @param {string | null | undefined} userId
 */
export function named(names, userId) {
  return userId && accountLink({ userId, username: names[userId] ?? null });
}

/**
 * The name never stands without the id, since one name can be made to look like another.
 * @param {Party} party
 */
export function accountLink({ userId, username }) {
  if (userId === SYSTEM_ID) return 'The bank';
  const href = accountPage(userId);
  return h(
    'a',
    { class: 'party', href },
    username && h('bdi', '', username),
    h('code', '', userId),
  );
}

/** @param {Party} party for a sentence */
export function nameOf({ userId, username }) {
  return username ? `${username} (${userId})` : `account ${userId}`;
}

/** @param {string | null | undefined} txId */
export function paymentLink(txId) {
  return txId && h('a', { class: 'id', href: paymentPage(txId) }, h('code', '', txId));
}

/** @param {string} userId */
export function accountPage(userId) {
  return url`#/accounts?id=${userId}`;
}

/** @param {string} txId */
export function paymentPage(txId) {
  return url`#/payments?id=${txId}`;
}

/** @param {string} billId */
export function billPage(billId) {
  return url`#/bill?id=${billId}`;
}
