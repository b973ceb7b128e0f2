/** @import { Operation } from '../common/replies.js' */
import { coins } from '../common/amounts.js';
import { button } from '../common/buttons.js';
import { announce, bigAmount } from '../common/checkout.js';
import { closeDialog, confirmThen, openDialog } from '../common/dialogs.js';
import { h } from '../common/dom.js';
import { field, form } from '../common/forms.js';
import { url } from '../common/http.js';
import { t } from '../common/language.js';
import { panel, refresh } from '../common/panels.js';
import { dateTime, localInput } from '../common/times.js';
import { toast } from '../common/toast.js';
import { card, emblem, facts, rows } from '../common/widgets.js';
import { api } from './api.js';
import { explain } from './errors.js';
import { JustMade } from './just-made.js';
import { memoLine } from './memos.js';
import { withNames } from './names.js';
import { noteTransaction } from './transactions.js';

const STATES = ['queued', 'delayed', 'dead'];

/** @type {Record<string, string>} */
const KINDS = { bill: t('Bill'), claim: t('Claim'), batch: t('Several payments') };

const justMade = new JustMade((/** @type {Operation} */ operation) => operation.txId);

/** Payments that were accepted and have not run. With none, it shows nothing. */
export function waitingPanel() {
  const waiting = panel(
    async () => withNames(await loadWaiting(), (operation) => operation.toId ?? ''),
    (operations) => operations.length > 0 && card(t('Not paid yet'), rows(operations.map(row))),
  );
  waiting.classList.add('seldom');
  return waiting;
}

export async function loadWaiting() {
  return justMade.andThen((await Promise.all(STATES.map(load))).flat());
}

/** @param {string} txId of a payment that the player has just put off */
export function noteWaiting(txId) {
  justMade.add(txId, async () => {
    /** @type {Operation} */
    const operation = await api.call('GET', url`/api/operations/${txId}`);
    return STATES.includes(operation.state) ? operation : undefined;
  });
}

/** @param {string} state */
async function load(state) {
  /** @type {{ operations: Operation[] }} */
  const { operations } = await api.call('GET', url`/api/operations?state=${state}`);
  return operations;
}

/** @param {Operation & { name: string }} operation */
function row({ txId, kind, toId, name, amount, memo, runAt, createdAt }) {
  const path = url`/api/operations/${txId}`;
  const title = toId ? name : (KINDS[kind] ?? t('Payment'));

  async function cancel() {
    await api.call('DELETE', path);
    toast(t('Cancelled. No coins moved.'));
    refresh();
  }

  function askToRun() {
    const summary = [amount && bigAmount(amount), facts({ [t('To')]: h('bdi', '', title) })];
    confirmThen(t('Pay it now?'), summary, t('Pay now'), async () => {
      await api.call('PATCH', path, { delay: 0 });
      report(await api.call('GET', `${path}?wait=8`));
    });
  }

  /** @param {string} now the time that it has */
  function askForTime(now) {
    const moving = form(
      t('Save date'),
      async (values) => {
        await api.call('PATCH', path, { runAt: values.future('runAt') });
        noteWaiting(txId);
        closeDialog();
        refresh();
      },
      field(t('Pay on'), { name: 'runAt', type: 'datetime-local', value: localInput(now) }),
    );
    openDialog(t('Change date'), moving);
  }

  const when = runAt
    ? t('Runs {date}', { date: dateTime(runAt) })
    : t('Waiting since {date}', { date: dateTime(createdAt) });
  return {
    lead: emblem('clock', 'warn'),
    title,
    detail: [memoLine(memo), when],
    end: amount && coins(amount),
    actions: [
      runAt && button(t('Pay now'), askToRun, 'button small'),
      runAt && button(t('Change date'), () => askForTime(runAt), 'button small'),
      button(t('Cancel'), cancel, 'button small danger'),
    ],
  };
}

/** @param {Operation} operation that was told to run. One that still waits stays on the list. */
function report({ txId, state, memo, result = {} }) {
  if (state === 'refused') announce({ state, message: explain(result) });
  if (state !== 'done') return;
  noteTransaction(txId, { memo });
  announce({ state, txId });
}
