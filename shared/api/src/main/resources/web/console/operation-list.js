/** @import { Names } from './names.js' */
/** @import { OperationDetail } from './replies.js' */
import { coins } from '../common/amounts.js';
import { h } from '../common/dom.js';
import { url } from '../common/http.js';
import { cursorPanel } from '../common/panels.js';
import { dateTime } from '../common/times.js';
import { empty, table } from '../common/widgets.js';
import { api } from './api.js';
import { named, paymentLink, withNames } from './names.js';
import { STATES, stateBadge } from './states.js';

/**
 * @param {string} address to which each tab adds its state
 * @param {string} chosen a state, or empty for the first tab
 * @param {string} first the label of the tab for what is done
 */
export function stateTabs(address, chosen, first) {
  const tabs = [{ state: '', label: first }, ...STATES.filter(({ state }) => state !== 'done')];
  const links = tabs.map(({ state, label }) =>
    h('a', { href: `${address}state=${state}`, 'aria-current': state === chosen && 'page' }, label),
  );
  return h('nav', { class: 'tabs', 'aria-label': 'States' }, links);
}

/** @param {string} filter a query string that names a state, and perhaps an account */
export function operationList(filter) {
  /** @param {string} cursor */
  async function load(cursor) {
    /** @type {{ operations: OperationDetail[], nextCursor: string | null }} */
    const { operations, nextCursor } = await api.call(
      'GET',
      `/api/admin/operations?${filter}` + url`&cursor=${cursor}`,
    );
    return { items: await withNames(operations, partiesOf), next: nextCursor };
  }
  const nothing = empty('check', 'No payments', 'There is none here at the moment.');
  return cursorPanel(load, operationTable, nothing);
}

/** @param {(OperationDetail & { names: Names })[]} operations */
export function operationTable(operations) {
  return table(operations, {
    Amount: (operation) =>
      h('span', 'amount', h('strong', '', amountOf(operation)), stateBadge(operation.state)),
    From: (operation) => named(operation.names, partiesOf(operation)[0]),
    To: (operation) => named(operation.names, partiesOf(operation)[1]),
    Kind: ({ kind }) => kind,
    txId: ({ txId }) => paymentLink(txId),
    Date: ({ runAt, finishedAt, createdAt }) =>
      h('time', '', dateTime(runAt ?? finishedAt ?? createdAt)),
  });
}

/**
 * Who pays and who is paid, as far as that is known before it has run.
 * @param {OperationDetail} operation
 */
export function partiesOf({ owner, toId, result }) {
  return [result?.from ?? owner, result?.to ?? toId];
}

/** @param {OperationDetail} operation */
export function amountOf({ amount, result }) {
  const known = amount ?? result?.amount;
  return known && coins(known);
}
