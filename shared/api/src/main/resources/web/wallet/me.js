import { api } from './api.js';

/**
 * @typedef {object} Me
 * @property {string} userId
 * @property {string | null} username
 * @property {string} coinsStr
 * @property {number} cooldownRemainingMs
 * @property {number | null} rank
 * @property {string} held
 * @property {boolean} hasPassword
 * @property {boolean} frozen
 * @property {string | null} [frozenReason]
 */

/** @type {string | undefined} */
let id;

/** @type {Promise<Me> | undefined} */
let loading;

/** Panels that ask at the same moment share one request. */
export function loadMe() {
  if (!loading) {
    loading = api.call('GET', '/api/me');
    queueMicrotask(() => (loading = undefined));
  }
  return loading;
}

export async function myId() {
  return (id ??= (await loadMe()).userId);
}
