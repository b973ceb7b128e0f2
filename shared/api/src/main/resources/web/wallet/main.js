// First, because the other modules translate their texts as they load.
import './language.js';

import { announce } from '../common/checkout.js';
import { t } from '../common/language.js';
import { Order } from '../common/once.js';
import { refresh } from '../common/panels.js';
import { showViews } from '../common/shell.js';
import { badge } from '../common/widgets.js';
import { accountView } from './account.js';
import { api } from './api.js';
import { backupView } from './backups.js';
import { billView } from './bill.js';
import { billsView } from './bills.js';
import { cardsView } from './cards.js';
import { connectView } from './connect.js';
import { showDoor } from './door.js';
import { frozenBanner } from './frozen.js';
import { historyView } from './history.js';
import { holdsView } from './holds.js';
import { homeView } from './home.js';
import { inboxView, unreadMark } from './inbox.js';
import { leaderboardView } from './leaderboard.js';
import { listen } from './live.js';
import { linkView, welcomeView } from './login-link.js';
import { payView } from './pay.js';
import { schedulesView } from './schedules.js';
import { stolenView } from './stolen.js';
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
      { path: 'holds', title: t('Holds'), icon: 'lock', draw: holdsView },
      { path: 'schedules', title: t('Schedules'), icon: 'calendar', draw: schedulesView },
      { path: 'cards', title: t('Cards'), icon: 'card', draw: cardsView },
      { path: 'backup', title: t('Backup codes'), icon: 'key', draw: backupView },
      { path: 'webhooks', title: t('Webhooks'), icon: 'bolt', draw: webhooksView },
      { path: 'leaderboard', title: t('Leaderboard'), icon: 'podium', draw: leaderboardView },
      { path: 'account', title: t('Account'), icon: 'person', draw: accountView },
      { path: 'bill', title: t('Bill'), draw: billView },
      { path: 'connect', title: t('Connect an app'), draw: connectView },
      { path: 'link', title: t('Login link'), draw: linkView },
      { path: 'welcome', title: t('Welcome'), draw: welcomeView },
      { path: 'stolen', title: t('My account was stolen'), draw: stolenView },
    ],
    [connection],
    frozenBanner(),
  );
  for (const order of Order.queued(api)) follow(order);
  listen((live) => {
    connection.textContent = live ? t('Live') : t('Reconnecting');
    connection.className = live ? 'badge good' : 'badge warn';
  });
}

/** @param {Order} order */
async function follow(order) {
  announce(await order.follow(() => false));
  refresh();
}

// Reloading leaves nothing of one session for the next: no socket, timer or data.
api.onLockedOut = () => location.reload();
addEventListener('storage', () => api.stale && location.reload());
document.addEventListener('visibilitychange', () => document.hidden || refresh());

if (api.token) showWallet();
else showDoor(showWallet);
