/** @import { Operation } from '../common/replies.js' */
import { coins } from '../common/amounts.js';
import { button } from '../common/buttons.js';
import { url } from '../common/http.js';
import { t } from '../common/language.js';
import { panel, refresh } from '../common/panels.js';
import { dateTime } from '../common/times.js';
import { toast } from '../common/toast.js';
import { card, emblem, rows } from '../common/widgets.js';
import { api } from './api.js';
import { withNames } from './names.js';

/** @type {Record<string, string>} */
const KINDS = { bill: t('Bill'), claim: t('Claim'), batch: t('Several payments') };

/** Payments that were accepted and have not run. With none, it shows nothing. */
export function waitingPanel() {
  return panel(
    async () => withNames(await loadWaiting(), (operation) => operation.toId ?? ''),
    (operations) => operations.length > 0 && card(t('Not paid yet'), rows(operations.map(row))),
  );
}

export async function loadWaiting() {
  return (await Promise.all(['queued', 'delayed', 'dead'].map(load))).flat();
}

/** @param {string} state */
async function load(state) {
  /** @type {{ operations: Operation[] }} */
  const { operations } = await api.call('GET', url`/api/operations?state=${state}`);
  return operations;
}

/** @param {Operation & { name: string }} operation */
function row({ txId, kind, toId, name, amount, runAt, createdAt }) {
  async function cancel() {
    await api.call('DELETE', url`/api/operations/${txId}`);
    toast(t('Cancelled. No coins moved.'));
    refresh();
  }
  return {
    lead: emblem('clock', 'warn'),
    title: toId ? name : (KINDS[kind] ?? t('Payment')),
    detail: runAt
      ? t('Runs {date}', { date: dateTime(runAt) })
      : t('Waiting since {date}', { date: dateTime(createdAt) }),
    end: amount && coins(amount),
    actions: [button(t('Cancel'), cancel, 'button small danger')],
  };
}
