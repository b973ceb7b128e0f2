/** @import { Values } from '../common/forms.js' */
import { coins, parseAmount } from '../common/amounts.js';
import { button } from '../common/buttons.js';
import { bigAmount, checkOut } from '../common/checkout.js';
import { h } from '../common/dom.js';
import { amountField, field, form } from '../common/forms.js';
import { SYSTEM_ID } from '../common/ids.js';
import { t } from '../common/language.js';
import { Order } from '../common/once.js';
import { panel } from '../common/panels.js';
import { dateTime } from '../common/times.js';
import { toast } from '../common/toast.js';
import { card, emblem, empty, facts, rows } from '../common/widgets.js';
import { api } from './api.js';
import { askForBillId } from './bill-actions.js';
import { loadMe } from './me.js';
import { memoField, memoOf } from './memos.js';
import { showNewReceipt } from './receipt.js';
import { accountOf, personField, recipientSummary } from './recipients.js';
import { loadHistory } from './transactions.js';
import { noteWaiting } from './waiting.js';

const CONTACTS = 5;

/** @param {URLSearchParams} query may name a recipient */
export function payView(query) {
  const to = personField(t('To'), { value: query.get('to') ?? '' });
  const amount = amountField(t('Amount'));
  const available = panel(
    async () => (await loadMe()).coinsStr,
    (balance) => h('small', '', t('You have {amount} coins.', { amount: coins(balance) })),
  );
  const later = h(
    'details',
    '',
    h('summary', '', t('Pay later')),
    field(t('Pay on'), { name: 'runAt', type: 'datetime-local', required: false }),
  );
  // A date that is out of sight must not count.
  later.addEventListener('toggle', () =>
    later.querySelector('input')?.toggleAttribute('disabled', !later.open),
  );
  const payment = form(t('Review payment'), review, to, amount, memoField(), later);

  /** @param {string} id */
  function choose(id) {
    const input = to.querySelector('input');
    if (input) input.value = id;
    amount.querySelector('input')?.focus();
  }
  const contacts = panel(loadContacts, (people) =>
    people.length === 0
      ? empty('person', t('Nobody yet'), t('People you have paid, or who paid you, appear here.'))
      : rows(
          people.map(({ other, name }) => ({
            lead: emblem('person'),
            title: name,
            detail: other,
            open: () => choose(other),
          })),
        ),
  );
  const bill = button(t('Pay a bill'), askForBillId, 'button small');
  return h(
    'div',
    'columns',
    card(t('Send coins'), [available, payment], bill),
    card(t('Recent people'), contacts),
  );
}

/**
 * The payment goes to the number that was confirmed, whoever has the name by then.
 * @param {Values} values
 * @param {HTMLFormElement} element
 */
async function review(values, element) {
  const amount = parseAmount(values.text('amount'));
  const [memo, runAt] = [memoOf(values), values.future('runAt')];
  const toId = await accountOf(values.text('account'));
  checkOut({
    title: t('Confirm payment'),
    summary: [
      bigAmount(amount),
      ...(await recipientSummary(toId, memo)),
      runAt && facts({ [t('Pay on')]: dateTime(runAt) }),
    ],
    action: runAt ? t('Pay then') : t('Pay now'),
    order: new Order(api, '/api/transfer', { toId, amount, memo, runAt }),
    onDone(txId, delayed) {
      element.reset();
      if (!delayed) return showNewReceipt(t('Payment sent'), txId, { memo });
      noteWaiting(txId);
      toast(t('It will be paid then, if you have the coins.'));
      location.assign('#/history');
    },
  });
}

async function loadContacts() {
  const lines = (await loadHistory()).items.filter(({ other }) => other !== SYSTEM_ID);
  const people = new Map(lines.map(({ other, name }) => [other, { other, name }]));
  return [...people.values()].slice(0, CONTACTS);
}
