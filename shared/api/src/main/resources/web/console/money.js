import { coins, count, satsOf } from '../common/amounts.js';
import { button } from '../common/buttons.js';
import { chart } from '../common/chart.js';
import { h } from '../common/dom.js';
import { panel } from '../common/panels.js';
import { utcDay } from '../common/times.js';
import { card, tile } from '../common/widgets.js';
import { api } from './api.js';
import { auditCard } from './audit.js';
import { askToBurn, askToMint } from './corrections.js';
import { isAtLeast } from './operator.js';

export function moneyView() {
  const volume = panel(() => api.call('GET', '/api/stats/history?days=30'), volumeChart);
  const actions = [
    button('Mint', () => askToMint(), 'button small'),
    button('Burn', () => askToBurn(), 'button small danger'),
  ];
  return [
    isAtLeast('owner') && h('div', 'actions', actions),
    panel(() => api.call('GET', '/api/stats'), supply),
    h('div', 'columns', card('Coins moved per day', volume), auditCard()),
  ];
}

/** @param {{ totalCoins: string, volume24h: string, totalUsers: number, holders: number }} stats */
function supply({ totalCoins, volume24h, totalUsers, holders }) {
  return h(
    'div',
    'tiles',
    tile('Money supply', coins(totalCoins)),
    tile('Moved in 24 h', coins(volume24h)),
    tile('Accounts', count(totalUsers)),
    tile('Holding coins', count(holders)),
  );
}

/** @param {{ days: { date: string, volume: string }[] }} history */
function volumeChart({ days }) {
  const points = days.map(({ date, volume }) => ({ label: utcDay(date), value: satsOf(volume) }));
  return chart('Coins moved per day', points, coins);
}
