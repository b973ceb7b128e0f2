import { coins, count } from '../common/amounts.js';
import { button } from '../common/buttons.js';
import { fill, h } from '../common/dom.js';
import { exactTime } from '../common/times.js';
import { card, empty, facts } from '../common/widgets.js';
import { api } from './api.js';

/**
 * @typedef {object} Audit
 * @property {boolean} ok
 * @property {number} accounts
 * @property {string} totalSats
 * @property {string} mintedSats
 * @property {string} [burnedSats]
 * @property {string} [heldSats]
 * @property {string[]} [unreadable]
 */

/** An audit reads every account, so it runs only when it is asked for. */
export function auditCard() {
  const result = h(
    'div',
    { class: 'stack', role: 'status' },
    empty('search', 'Do the books add up?', 'An audit adds up every balance.'),
  );
  async function run() {
    /** @type {Audit} */
    const audit = await api.call('GET', '/api/admin/audit');
    const { ok, accounts, totalSats, mintedSats, heldSats, burnedSats, unreadable } = audit;
    fill(
      result,
      ok
        ? h('p', 'notice good', 'The balances add up to what was minted.')
        : h('p', 'notice bad', 'The books do not add up. Pause the queue and investigate.'),
      facts({
        Balances: coins(BigInt(totalSats)),
        'Of them on hold': heldSats && coins(BigInt(heldSats)),
        [burnedSats ? 'Minted, less burnt' : 'Minted']: coins(BigInt(mintedSats)),
        Burnt: burnedSats && coins(BigInt(burnedSats)),
        Unreadable: unreadable?.join(', '),
        Accounts: count(accounts),
        Checked: exactTime(Date.now()),
      }),
    );
  }
  return card('Audit', result, button('Run audit', run, 'button small'));
}
