/** @import { Line } from './transactions.js' */
import { coins } from '../common/amounts.js';
import { button } from '../common/buttons.js';
import { h } from '../common/dom.js';
import { SYSTEM_ID } from '../common/ids.js';
import { t } from '../common/language.js';
import { pagedPanel } from '../common/panels.js';
import { dateTime } from '../common/times.js';
import { card, emblem, empty, rows } from '../common/widgets.js';
import { askForTransaction, showReceipt } from './receipt.js';
import { downloadStatement } from './statement.js';
import { loadHistory, PAGE_SIZE } from './transactions.js';
import { waitingPanel } from './waiting.js';

export function historyView() {
  const download = () => downloadStatement((before = '') => loadHistory(1, { before }));
  const tools = h(
    'div',
    'actions',
    button(t('Look up an id'), askForTransaction, 'button small'),
    button(t('Download CSV'), download, 'button small'),
  );
  const list = pagedPanel(PAGE_SIZE, loadHistory, transactionRows, noHistory());
  return [waitingPanel(), card(t('Transactions'), [tools, list])];
}

/** @param {Line[]} lines */
export function transactionRows(lines) {
  return rows(
    lines.map((line) => {
      const { id, date, amount, incoming, other, name } = line;
      return {
        lead: incoming ? emblem(other === SYSTEM_ID ? 'coin' : 'in', 'good') : emblem('out'),
        title: name,
        detail: dateTime(date),
        end: incoming ? h('span', 'gain', `+${coins(amount)}`) : `−${coins(amount)}`,
        open: () => showReceipt(id, line),
      };
    }),
  );
}

export function noHistory() {
  return empty('clock', t('No transactions yet'), t('Claim your first coins, or ask to be paid.'));
}
