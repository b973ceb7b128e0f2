import { button } from '../common/buttons.js';
import { announce } from '../common/checkout.js';
import { h } from '../common/dom.js';
import { messageOf } from '../common/http.js';
import { Order } from '../common/once.js';
import { refresh } from '../common/panels.js';
import { brand, showAlone, showViews } from '../common/shell.js';
import { SECOND } from '../common/times.js';
import { badge } from '../common/widgets.js';
import { accountsView } from './accounts.js';
import { api } from './api.js';
import { billView } from './bill.js';
import { deadLettersView } from './dead-letters.js';
import { logView } from './log.js';
import { showLogin } from './login.js';
import { moneyView } from './money.js';
import { operator } from './operator.js';
import { overviewView } from './overview.js';
import { paymentsView } from './payments.js';
import { searchBox, searchView } from './search.js';
import { tokensView } from './tokens.js';

const REFRESH_MS = 10 * SECOND;

/** The role decides what is drawn, so it is read first. */
async function enter() {
  api.onLockedOut = logOut;
  try {
    Object.assign(operator, await api.call('GET', '/api/admin/me'));
  } catch (error) {
    const problem = h('p', { class: 'notice bad', role: 'alert' }, messageOf(error));
    return showAlone(brand('Coin Console'), problem, button('Try again', enter));
  }
  showConsole();
}

function showConsole() {
  showViews(
    'Coin Console',
    [
      { path: '', title: 'Overview', icon: 'pulse', draw: overviewView },
      { path: 'accounts', title: 'Accounts', icon: 'person', draw: accountsView },
      { path: 'payments', title: 'Payments', icon: 'out', draw: paymentsView },
      { path: 'dead', title: 'Dead letters', icon: 'warning', draw: deadLettersView },
      { path: 'money', title: 'Money', icon: 'coin', draw: moneyView },
      { path: 'log', title: 'Admin log', icon: 'bill', draw: logView },
      { path: 'tokens', title: 'Tokens', icon: 'key', draw: tokensView },
      { path: 'search', title: 'Search', draw: searchView },
      { path: 'bill', title: 'Bill', draw: billView },
    ],
    [badge(`${operator.name} · ${operator.role}`), button('Log out', logOut, 'button small')],
    searchBox(),
  );
  setInterval(() => document.hidden || refresh(), REFRESH_MS);
  for (const order of Order.queued(api)) order.follow(() => false).then(announce);
}

function logOut() {
  api.token = null;
  location.reload();
}

if (api.token) enter();
else showLogin(enter);
