import { announce } from '../common/checkout.js';
import { Order } from '../common/once.js';
import { badge } from '../common/widgets.js';
import { refresh } from '../common/panels.js';
import { showViews } from '../common/shell.js';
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
import { showLogin } from './login.js';
import { payView } from './pay.js';
import { schedulesView } from './schedules.js';
import { webhooksView } from './webhooks.js';

function showWallet() {
  const connection = badge('Connecting');
  showViews(
    'Coin Wallet',
    [
      { path: '', title: 'Home', icon: 'home', draw: homeView },
      { path: 'pay', title: 'Pay', icon: 'out', draw: payView },
      { path: 'history', title: 'History', icon: 'clock', draw: historyView },
      { path: 'inbox', title: 'Inbox', icon: 'bell', draw: inboxView, mark: unreadMark() },
      { path: 'bills', title: 'Bills', icon: 'bill', draw: billsView },
      { path: 'schedules', title: 'Schedules', icon: 'calendar', draw: schedulesView },
      { path: 'cards', title: 'Cards', icon: 'card', draw: cardsView },
      { path: 'backup', title: 'Backup codes', icon: 'key', draw: backupView },
      { path: 'webhooks', title: 'Webhooks', icon: 'bolt', draw: webhooksView },
      { path: 'leaderboard', title: 'Leaderboard', icon: 'podium', draw: leaderboardView },
      { path: 'account', title: 'Account', icon: 'person', draw: accountView },
      { path: 'bill', title: 'Bill', draw: billView },
    ],
    [connection],
  );
  for (const order of Order.queued(api))
    order
      .follow(() => false)
      .then(announce)
      .then(refresh);
  listen((live) => {
    connection.textContent = live ? 'Live' : 'Reconnecting';
    connection.className = live ? 'badge good' : 'badge warn';
  });
}

// Reloading leaves nothing of one session for the next: no socket, timer or data.
api.onLockedOut = () => location.reload();
addEventListener('storage', () => api.stale && location.reload());
document.addEventListener('visibilitychange', () => document.hidden || refresh());

if (api.token) showWallet();
else showLogin(showWallet);
