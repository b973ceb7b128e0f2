import { coins, parseAmount } from '../common/amounts.js';
import { bigAmount, checkOut } from '../common/checkout.js';
import { h } from '../common/dom.js';
import { accountField, amountField, form } from '../common/forms.js';
import { parseAccountId, SYSTEM_ID } from '../common/ids.js';
import { t } from '../common/language.js';
import { Order } from '../common/once.js';
import { panel } from '../common/panels.js';
import { card, emblem, empty, facts, rows } from '../common/widgets.js';
import { api } from './api.js';
import { loadMe, myId } from './me.js';
import { lookUp, party } from './names.js';
import { showNewReceipt } from './receipt.js';
import { loadHistory } from './transactions.js';

const CONTACTS = 5;

/** @param {URLSearchParams} query may name a recipient */
export function payView(query) {
  const to = accountField(t('To'), { value: query.get('to') ?? '' });
  const amount = amountField(t('Amount'));
  const available = panel(
    async () => (await loadMe()).coinsStr,
    (balance) => h('small', '', t('You have {amount} coins.', { amount: coins(balance) })),
  );
  const payment = form(
    t('Review payment'),
    async (values, element) => {
      const toId = parseAccountId(values.text('account'));
      const body = { toId, amount: parseAmount(values.text('amount')) };
      checkOut({
        title: t('Confirm payment'),
        summary: [bigAmount(body.amount), ...(await recipientSummary(toId))],
        action: t('Pay now'),
        order: new Order(api, '/api/transfer', body),
        onDone(txId) {
          element.reset();
          showNewReceipt(t('Payment sent'), txId);
        },
      });
    },
    to,
    amount,
    available,
  );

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
  return h('div', 'columns', card(t('Send coins'), payment), card(t('Recent people'), contacts));
}

/**
 * Names whoever is about to be paid, and warns when nobody can be named.
 * @param {string} id
 */
export async function recipientSummary(id) {
  if (id === (await myId())) throw new Error(t('That is your own account.'));
  const names = await lookUp([id]);
  const warning =
    id in names
      ? t('This account has no username. Check the number.')
      : t('No account has this number yet. Coins sent to a mistyped number cannot be got back.');
  return [facts({ [t('To')]: party(names, id) }), !names[id] && h('p', 'notice warn', warning)];
}

async function loadContacts() {
  const lines = (await loadHistory(1)).filter(({ other }) => other !== SYSTEM_ID);
  const people = new Map(lines.map(({ other, name }) => [other, { other, name }]));
  return [...people.values()].slice(0, CONTACTS);
}
