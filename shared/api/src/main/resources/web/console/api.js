import { Client, Failure } from '../common/http.js';

/** The admin token lasts only as long as its tab. */
export const api = new Client(sessionStorage, 'coin.admin');

/**
 * Reads something that may not exist.
 * @template Found
 * @param {string} path
 * @returns {Promise<Found | null>}
 */
export async function find(path) {
  try {
    return await api.call('GET', path);
  } catch (error) {
    if (error instanceof Failure && error.status === 404) return null;
    throw error;
  }
}
