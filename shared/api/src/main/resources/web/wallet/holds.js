import { coins, parseAmount, satsOf } from '../common/amounts.js';
import { button } from '../common/buttons.js';
import { bigAmount, checkOut } from '../common/checkout.js';
import { closeDialog, openDialog } from '../common/dialogs.js';
import { h } from '../common/dom.js';
import { amountField, form } from '../common/forms.js';
import { url } from '../common/http.js';
import { phrase, t } from '../common/language.js';
import { Order } from '../common/once.js';
import { cursorPanel } from '../common/panels.js';
import { dateTime } from '../common/times.js';
import { toast } from '../common/toast.js';
import { card, emblem, empty, facts, rows } from '../common/widgets.js';
import { api } from './api.js';
import { myId } from './me.js';
import { memoLine } from './memos.js';
import { withNames } from './names.js';
import { showNewReceipt } from './receipt.js';

/**
 * @typedef {object} Hold
 * @property {string} holdId
 * @property {string} status
 * @property {string} fromId
 * @property {string} toId
 * @property {string} amount
 * @property {string | null} memo
 * @property {string} expiresAt
 */

/** @typedef {Hold & { name: string, mine: boolean }} Line mine if it is held for this account */

export function holdsView() {
  const about = t('A shop or an auction can set coins aside, and take or return them later.');
  const nothing = h('section', 'card', empty('lock', t('No coins are on hold'), about));
  return cursorPanel(load, draw, nothing);
}

/** @param {string} cursor */
async function load(cursor) {
  const me = await myId();
  /** @type {{ holds: Hold[], nextCursor: string | null }} */
  const { holds, nextCursor } = await api.call('GET', url`/api/holds?status=open&cursor=${cursor}`);
  const lines = holds
    .filter(({ status }) => status === 'open')
    .map((hold) => ({ ...hold, mine: hold.toId === me }));
  const items = await withNames(lines, ({ mine, fromId, toId }) => (mine ? fromId : toId));
  return { items, next: nextCursor };
}

/** @param {Line[]} holds */
function draw(holds) {
  const [forMe, fromMe] = [holds.filter(({ mine }) => mine), holds.filter(({ mine }) => !mine)];
  const note = t('They have left your balance. What is not taken in time comes back to you.');
  return [
    forMe.length > 0 && card(t('Held for you'), rows(forMe.map(row))),
    fromMe.length > 0 &&
      card(t('Held from your balance'), [h('small', '', note), rows(fromMe.map(row))]),
  ];
}

/** @param {Line} hold */
function row(hold) {
  const { name, mine, amount, memo, expiresAt } = hold;
  const actions = [
    button(t('Take coins'), () => askToCapture(hold), 'button small'),
    button(t('Give back'), () => release(hold), 'button small'),
  ];
  return {
    lead: emblem('lock', mine ? 'good' : 'warn'),
    title: name,
    detail: [memoLine(memo), t('Goes back {date}', { date: dateTime(expiresAt) })],
    end: coins(amount),
    actions: mine ? actions : undefined,
  };
}

/** @param {Line} hold */
function askToCapture({ holdId, name, amount: held, memo }) {
  const most = t('You can take up to {amount} coins, once.', { amount: coins(held) });
  const capturing = form(
    t('Continue'),
    (values) => {
      const amount = parseAmount(values.text('amount'));
      const rest = satsOf(held) - satsOf(amount);
      if (rest < 0n) throw new Error(most);
      checkOut({
        title: t('Take these coins?'),
        summary: [
          bigAmount(amount),
          facts({ [t('From')]: h('bdi', '', name), [t('Goes back')]: rest > 0n && coins(rest) }),
        ],
        action: t('Take now'),
        order: new Order(api, url`/api/holds/${holdId}/capture`, { amount }),
        onDone: (txId) => showNewReceipt(t('Payment received'), txId, { memo }),
      });
    },
    h('p', '', most),
    amountField(t('Amount'), { value: coins(held) }),
  );
  openDialog(t('Take coins'), capturing);
}

/** @param {Line} hold */
function release({ holdId, name, amount }) {
  checkOut({
    title: t('Give these coins back?'),
    summary: [bigAmount(amount), h('p', '', phrase('They return to {name}.', { name }))],
    action: t('Give back now'),
    order: new Order(api, url`/api/holds/${holdId}/release`, {}),
    onDone() {
      closeDialog();
      toast(t('The coins have gone back.'));
    },
  });
}
