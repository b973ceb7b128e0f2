/** @import { Values } from '../common/forms.js' */
import { coins } from '../common/amounts.js';
import { button, copyable } from '../common/buttons.js';
import { confirmThen, openDialog } from '../common/dialogs.js';
import { h } from '../common/dom.js';
import { field, form } from '../common/forms.js';
import { url } from '../common/http.js';
import { t } from '../common/language.js';
import { panel, refresh } from '../common/panels.js';
import { dateTime } from '../common/times.js';
import { badge, card, emblem, empty, rows } from '../common/widgets.js';
import { api } from './api.js';
import { SCOPES, termsFields, termsOf } from './card-terms.js';
import { JustMade } from './just-made.js';

/**
 * @typedef {object} Card
 * @property {string} id
 * @property {string} cardCode
 * @property {string} label
 * @property {string | null} dailyLimit
 * @property {string | null} perPaymentLimit
 * @property {string} spentToday
 * @property {string | null} expiresAt
 * @property {string[]} scopes
 */

const justMade = new JustMade((/** @type {Card} */ card) => card.id);

export async function loadCards() {
  /** @type {{ cards: Card[] }} */
  const { cards } = await api.call('GET', '/api/cards');
  return justMade.andThen(cards);
}

export function forgetNewCards() {
  justMade.clear();
}

export function cardsView() {
  const limited = panel(loadCards, (cards) =>
    cards.length > 0
      ? rows(cards.map(row))
      : empty(
          'card',
          t('No limited cards'),
          t('Give each plugin or bot its own card, with a limit.'),
        ),
  );
  const connect = h('a', { class: 'quiet', href: '#/connect' }, t('Connect an app with its code'));
  const main = {
    lead: emblem('card', 'warn'),
    title: t('No limits'),
    detail: t('Whoever has this code can spend your whole balance.'),
    actions: [
      button(t('Show code'), showMainCode, 'button small'),
      button(t('Replace'), askToReplace, 'button small danger'),
    ],
  };
  return [
    card(
      t('Limited cards'),
      [limited, connect],
      button(t('New card'), askForCard, 'button small primary'),
    ),
    card(t('Main card'), rows([main])),
  ];
}

/** @param {Card} card */
function row({ id, cardCode, label, dailyLimit, perPaymentLimit, spentToday, expiresAt, scopes }) {
  const expired = expiresAt !== null && Date.parse(expiresAt) <= Date.now();
  const terms = [
    scopes.map((scope) => SCOPES[scope] ?? scope).join(', '),
    dailyLimit &&
      t('{spent} of {limit} spent today', { spent: coins(spentToday), limit: coins(dailyLimit) }),
    perPaymentLimit && t('up to {limit} a payment', { limit: coins(perPaymentLimit) }),
    expiresAt && t('until {date}', { date: dateTime(expiresAt) }),
  ];
  const revoke = () =>
    confirmThen(
      t('Revoke this card?'),
      t('Its code stops working at once.'),
      t('Revoke card'),
      async () => {
        await api.call('DELETE', url`/api/cards/${id}`);
        justMade.forget(id);
      },
    );
  return {
    lead: emblem('card', expired ? 'plain' : 'good'),
    title: label,
    detail: terms.filter(Boolean).join(' · '),
    end: expired && badge(t('Expired')),
    actions: [
      button(t('Show code'), () => showCode(cardCode), 'button small'),
      button(t('Revoke'), revoke, 'button small danger'),
    ],
  };
}

/** @param {string} code */
function showCode(code) {
  openDialog(t('Card code'), copyable(code), h('small', '', t('Keep it as secret as a password.')));
}

async function showMainCode() {
  /** @type {{ cardCode: string }} */
  const { cardCode } = await api.call('POST', '/api/card');
  showCode(cardCode);
}

function askToReplace() {
  const consequence = t('The old code stops working at once, wherever you have entered it.');
  confirmThen(t('Replace the main card?'), consequence, t('Replace card'), async () => {
    await api.call('POST', '/api/card/reset');
    await showMainCode();
  });
}

function askForCard() {
  const fields = [
    field(t('Label'), { name: 'label', maxlength: 64, placeholder: t('Shop plugin') }),
    ...termsFields(t('The card may'), Object.keys(SCOPES), { scopes: ['read'] }),
    field(t('Expires (optional)'), { name: 'expiresAt', type: 'datetime-local', required: false }),
  ];
  openDialog(t('New card'), form(t('Create card'), create, fields));
}

/** @param {Values} values */
async function create(values) {
  const body = { label: values.text('label'), expiresAt: values.future('expiresAt') };
  const terms = termsOf(values);
  if (terms.scopes.includes('pay') && !terms.dailyLimit) {
    throw new Error(t('Set a limit a day. Without one, the card could spend all that you have.'));
  }
  /** @type {Card} */
  const made = await api.call('POST', '/api/cards', { ...body, ...terms });
  justMade.add(made.id, async () => made);
  refresh();
  showCode(made.cardCode);
}
