// First, because the other modules translate their texts as they load.
import './language.js';

import { announce } from '../common/checkout.js';
import { h } from '../common/dom.js';
import { t } from '../common/language.js';
import { Order } from '../common/once.js';
import { badge } from '../common/widgets.js';
import { refresh } from '../common/panels.js';
import { brand, place, showAlone, showViews } from '../common/shell.js';
import { accountView } from './account.js';
import { api } from './api.js';
import { backupView } from './backups.js';
import { billView } from './bill.js';
import { billsView } from './bills.js';
import { cardsView } from './cards.js';
import { historyView } from './history.js';
import { homeView } from './home.js';
import { inboxView, unreadMark } from './inbox.js';
import { leaderboardView } from './leaderboard.js';
import { listen } from './live.js';
import { entrance } from './login.js';
import { payView } from './pay.js';
import { schedulesView } from './schedules.js';
import { webhooksView } from './webhooks.js';

function showWallet() {
  const connection = badge(t('Connecting'));
  showViews(
    t('Coin Wallet'),
    [
      { path: '', title: t('Home'), icon: 'home', draw: homeView },
      { path: 'pay', title: t('Pay'), icon: 'out', draw: payView },
      { path: 'history', title: t('History'), icon: 'clock', draw: historyView },
      { path: 'inbox', title: t('Inbox'), icon: 'bell', draw: inboxView, mark: unreadMark() },
      { path: 'bills', title: t('Bills'), icon: 'bill', draw: billsView },
      { path: 'schedules', title: t('Schedules'), icon: 'calendar', draw: schedulesView },
      { path: 'cards', title: t('Cards'), icon: 'card', draw: cardsView },
      { path: 'backup', title: t('Backup codes'), icon: 'key', draw: backupView },
      { path: 'webhooks', title: t('Webhooks'), icon: 'bolt', draw: webhooksView },
      { path: 'leaderboard', title: t('Leaderboard'), icon: 'podium', draw: leaderboardView },
      { path: 'account', title: t('Account'), icon: 'person', draw: accountView },
      { path: 'bill', title: t('Bill'), draw: billView },
    ],
    [connection],
  );
  for (const order of Order.queued(api))
    order
      .follow(() => false)
      .then(announce)
      .then(refresh);
  listen((live) => {
    connection.textContent = live ? t('Live') : t('Reconnecting');
    connection.className = live ? 'badge good' : 'badge warn';
  });
}

function showLogin() {
  const asked = ['bill', 'pay'].includes(place().path) && location.hash.includes('?');
  document.title = t('Coin Wallet');
  showAlone(
    brand(t('Coin Wallet')),
    asked && h('p', 'notice good', t('You were asked for a payment. Log in to review it.')),
    entrance(showWallet),
  );
  document.querySelector('input')?.focus();
}

// Reloading leaves nothing of one session for the next: no socket, timer or data.
api.onLockedOut = () => location.reload();
addEventListener('storage', () => api.stale && location.reload());
document.addEventListener('visibilitychange', () => document.hidden || refresh());

if (api.token) showWallet();
else showLogin();
