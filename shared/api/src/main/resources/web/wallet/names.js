import { h } from '../common/dom.js';
import { url } from '../common/http.js';
import { SYSTEM_ID } from '../common/ids.js';
import { t } from '../common/language.js';
import { api } from './api.js';

const IDS_PER_REQUEST = 50;

/**
 * Usernames by account number. An account without a login has null, and a number without an
 * account has no entry.
 * @typedef {Record<string, string | null>} Names
 */

/**
 * @param {string[]} ids
 * @returns {Promise<Names>}
 */
export async function lookUp(ids) {
  const wanted = [...new Set(ids)].filter((id) => id && id !== SYSTEM_ID);
  /** @type {Names} */
  const names = Object.create(null);
  // Only those who are logged in may ask.
  while (wanted.length > 0 && api.token) {
    const some = wanted.splice(0, IDS_PER_REQUEST).join();
    /** @type {{ accounts: { userId: string, username: string | null }[] }} */
    const { accounts } = await api.call('GET', url`/api/names?ids=${some}`);
    for (const { userId, username } of accounts) names[userId] = username;
  }
  return names;
}

/**
 * Gives each item the name of the account that it concerns.
 * @template Item
 * @param {Item[]} items
 * @param {(item: Item) => string} idOf
 */
export async function withNames(items, idOf) {
  const names = await lookUp(items.map(idOf));
  return items.map((item) => ({ ...item, name: nameIn(names, idOf(item)) }));
}

/**
 * @param {Names} names
 * @param {string} id
 */
export function nameIn(names, id) {
  return id === SYSTEM_ID ? t('The bank') : (names[id] ?? t('Account {id}', { id }));
}

/**
 * A name with its number, since one name can be made to look like another.
 * @param {Names} names
 * @param {string} id
 */
export function party(names, id) {
  return [h('strong', '', h('bdi', '', nameIn(names, id))), !!names[id] && h('small', '', id)];
}
