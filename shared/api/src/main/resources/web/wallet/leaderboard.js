import { coins, count } from '../common/amounts.js';
import { h } from '../common/dom.js';
import { t } from '../common/language.js';
import { panel } from '../common/panels.js';
import { badge, card, empty, rows, tile } from '../common/widgets.js';
import { api } from './api.js';
import { loadMe } from './me.js';
import { withNames } from './names.js';

const MEDALS = 3;

export function leaderboardView() {
  return panel(load, ({ totalCoins, rankings, myId, myRank }) => {
    const places = rankings.map(({ id, name, coins: balance }, i) => ({
      lead: h('span', i < MEDALS ? 'emblem warn' : 'emblem plain', String(i + 1)),
      title: [h('bdi', '', name), ' ', id === myId && badge(t('You'), 'good')],
      detail: id,
      end: coins(balance),
    }));
    const nobody = empty(
      'podium',
      t('Nobody has coins yet'),
      t('Claim some, and take first place.'),
    );
    return [
      h(
        'div',
        'tiles',
        tile(
          t('Your place'),
          myRank === null ? t('Unranked') : t('No. {place}', { place: count(myRank) }),
        ),
        tile(t('Coins in circulation'), coins(totalCoins)),
      ),
      card(t('Largest balances'), places.length > 0 ? rows(places) : nobody),
    ];
  });
}

async function load() {
  /** @type {Promise<{ totalCoins: string, rankings: { id: string, coins: string }[] }>} */
  const ranking = api.call('GET', '/api/rank');
  const [board, me] = await Promise.all([ranking, loadMe()]);
  const rankings = await withNames(board.rankings, ({ id }) => id);
  return { totalCoins: board.totalCoins, rankings, myId: me.userId, myRank: me.rank };
}
