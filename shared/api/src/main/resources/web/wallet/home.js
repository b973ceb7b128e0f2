/** @import { Me } from './me.js' */
import { coins, satsOf } from '../common/amounts.js';
import { button, copyable } from '../common/buttons.js';
import { chart } from '../common/chart.js';
import { bigAmount } from '../common/checkout.js';
import { h } from '../common/dom.js';
import { url } from '../common/http.js';
import { icon } from '../common/icons.js';
import { t } from '../common/language.js';
import { panel } from '../common/panels.js';
import { utcDay } from '../common/times.js';
import { card } from '../common/widgets.js';
import { api } from './api.js';
import { claimButton } from './claim.js';
import { noHistory, transactionRows } from './history.js';
import { loadMe, myId } from './me.js';
import { share } from './share.js';
import { loadHistory } from './transactions.js';

const RECENT = 6;

export function homeView() {
  const claim = claimButton();
  async function loadAccount() {
    const { userId, username, coinsStr, held, cooldownRemainingMs } = await loadMe();
    claim.readyIn(cooldownRemainingMs);
    return { userId, username, coinsStr, held };
  }
  const actions = h(
    'div',
    'actions',
    h('a', { class: 'button', href: '#/pay' }, icon('out'), t('Pay')),
    button([icon('in'), t('Receive')], receive),
    claim.element,
  );
  const recent = panel(
    async () => (await loadHistory()).items.slice(0, RECENT),
    (lines) => (lines.length > 0 ? transactionRows(lines) : noHistory()),
  );
  return [
    h(
      'div',
      'columns',
      h('section', 'card hero stack', panel(loadAccount, balance), actions),
      card(t('Last 30 days'), panel(loadDays, balanceChart)),
    ),
    card(t('Recent activity'), recent, h('a', { href: '#/history' }, t('See all'))),
  ];
}

/** @param {Pick<Me, 'userId' | 'username' | 'coinsStr' | 'held'>} me */
function balance({ userId, username, coinsStr, held }) {
  return h(
    'div',
    '',
    h('small', '', t('Balance')),
    bigAmount(coinsStr),
    satsOf(held) > 0n &&
      h(
        'a',
        { class: 'held', href: '#/holds' },
        t('and {amount} on hold', { amount: coins(held) }),
      ),
    h('small', '', h('bdi', '', username ?? t('Account')), ` · ${userId}`),
  );
}

/** @returns {Promise<{ days: { date: string, balance: string }[] }>} */
function loadDays() {
  return api.call('GET', '/api/user/graph?days=30');
}

/** @param {Awaited<ReturnType<typeof loadDays>>} graph */
function balanceChart({ days }) {
  const points = days.map((day) => ({ label: utcDay(day.date), value: satsOf(day.balance) }));
  return chart(t('Balance by day'), points, coins);
}

async function receive() {
  const id = await myId();
  share(
    t('Receive coins'),
    url`#/pay?to=${id}`,
    h('small', '', t('Your account number')),
    copyable(id),
  );
}
