import { h } from '../common/dom.js';
import { t } from '../common/language.js';
import { brand, place, showAlone } from '../common/shell.js';
import { visitorsBill } from './bill.js';
import { visitorsLink } from './login-link.js';
import { entrance } from './login.js';

/**
 * What somebody sees who is not logged in.
 * @param {() => void} onLoggedIn
 */
export function showDoor(onLoggedIn) {
  const { path, query } = place();
  document.title = t('Coin Wallet');
  showAlone(brand(t('Coin Wallet')), ...content(path, query, onLoggedIn));
  window.onhashchange = () => showDoor(onLoggedIn);
  document.querySelector('input')?.focus();
}

/**
 * @param {string} path
 * @param {URLSearchParams} query
 * @param {() => void} onLoggedIn
 */
function content(path, query, onLoggedIn) {
  if (path === 'bill') return [visitorsBill(query, () => entrance(onLoggedIn))];
  if (path === 'link') return [visitorsLink(query)];
  const reason =
    (path === 'pay' &&
      query.has('to') &&
      t('You were asked for a payment. Log in to review it.')) ||
    (path === 'connect' && t('An app asks to use your account. Log in to see what it wants.'));
  return [reason && h('p', 'notice good', reason), entrance(onLoggedIn)];
}
