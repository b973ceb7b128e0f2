import { Client } from '../common/http.js';
import { explain } from './errors.js';

/** The session is shared by all tabs, so that a bill's link opens logged in. */
export const api = new Client(localStorage, 'coin.session');
api.explain = explain;

/**
 * A client whose token is kept nowhere.
 * @param {string | null} token
 */
export function passingClient(token) {
  const client = new Client({ getItem: () => token, setItem() {}, removeItem() {} }, '');
  client.explain = explain;
  return client;
}
