/** @import { Line } from './transactions.js' */
import { coins } from '../common/amounts.js';
import { button } from '../common/buttons.js';
import { h } from '../common/dom.js';
import { SYSTEM_ID } from '../common/ids.js';
import { t } from '../common/language.js';
import { cursorPanel } from '../common/panels.js';
import { dateTime } from '../common/times.js';
import { card, emblem, empty, rows } from '../common/widgets.js';
import { Search } from './history-search.js';
import { memoLine } from './memos.js';
import { askForTransaction, showReceipt } from './receipt.js';
import { downloadStatement } from './statement.js';
import { loadHistory, titleOf } from './transactions.js';
import { waitingPanel } from './waiting.js';

/** @param {URLSearchParams} query may hold a search */
export function historyView(query) {
  const search = new Search(query);
  const tools = h(
    'div',
    'actions',
    button(t('Look up an id'), askForTransaction, 'button small'),
    button(t('Download CSV'), () => downloadStatement(search.parameters), 'button small'),
  );
  const ask = button(t('Search'), () => search.ask(), 'button small');
  const nothing = search.active
    ? empty('search', t('Nothing found'), t('No transaction fits this search.'))
    : noHistory();
  const load = (/** @type {string} */ cursor) => loadHistory(cursor, search.parameters);
  const list = cursorPanel(load, transactionRows, nothing);
  return [
    !search.active && waitingPanel(),
    card(t('Transactions'), [tools, search.active && search.summary(), list], ask),
  ];
}

/** @param {Line[]} lines */
export function transactionRows(lines) {
  return rows(
    lines.map((line) => {
      const { id, date, amount, incoming, other, memo, kind, refundOf } = line;
      const label = kind === 'reversal' ? t('Reversed by an operator') : refundOf && t('Refund');
      return {
        lead:
          kind === 'hold' || kind === 'release'
            ? emblem('lock')
            : incoming
              ? emblem(other === SYSTEM_ID ? 'coin' : 'in', 'good')
              : emblem('out'),
        title: titleOf(line),
        detail: [memoLine(memo), label && `${label} · `, dateTime(date)],
        end: incoming ? h('span', 'gain', `+${coins(amount)}`) : `−${coins(amount)}`,
        open: () => showReceipt(id, line),
      };
    }),
  );
}

export function noHistory() {
  return empty('clock', t('No transactions yet'), t('Claim your first coins, or ask to be paid.'));
}
