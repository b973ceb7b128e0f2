/** @import { Child } from './dom.js' */
/** @import { Order, Outcome } from './once.js' */
import { coins } from './amounts.js';
import { button } from './buttons.js';
import { closeDialog, openDialog } from './dialogs.js';
import { fill, h } from './dom.js';
import { t } from './language.js';
import { refresh } from './panels.js';
import { toast } from './toast.js';

/**
 * @param {string} amount
 * @param {string} [sign]
 */
export function bigAmount(amount, sign = '') {
  return h('p', 'big-amount', sign + coins(amount), ' ', h('small', '', t('coins')));
}

/**
 * Asks for confirmation, sends an order, follows it to its end, and says what became of it.
 * @param {object} checkout
 * @param {string} checkout.title
 * @param {Child[]} checkout.summary
 * @param {string} checkout.action the label of the button that sends it
 * @param {Order} checkout.order
 * @param {(txId: string, delayed: boolean) => void} checkout.onDone
 */
export function checkOut({ title, summary, action, order, onDone }) {
  const status = h('div', { role: 'alert' });
  const cancel = button(t('Cancel'), closeDialog);
  const send = button(action, submit, 'button primary');
  const dialog = openDialog(title, summary, status, h('div', 'pair', cancel, send));

  /** Whether the order stands for a request from before this dialog, not for a new one. */
  let earlier = order.open;
  if (earlier) say('warn', t('You sent this before, and its outcome is not known.'));
  if (order.accepted) follow();
  else if (earlier) fill(send, t('Check again'));

  async function submit() {
    // Once it is sent, closing the dialog no longer cancels anything.
    fill(cancel, t('Close'));
    fill(status);
    const outcome = await order.send();
    if (outcome.state !== 'open') return conclude(outcome);
    refresh();
    const promise = t('This page keeps checking, and cannot move the coins twice.');
    say('warn', `${t('Not confirmed yet.')} ${outcome.message} ${promise}`);
    follow();
  }

  async function follow() {
    send.disabled = true;
    fill(send, t('Checking…'));
    fill(cancel, t('Close'));
    conclude(await order.follow(() => dialog.open));
  }

  /** @param {Outcome} outcome */
  function conclude(outcome) {
    const wasEarlier = earlier;
    earlier = false;
    send.disabled = false;
    refresh();
    if (!dialog.open) return announce(outcome);
    if (outcome.state !== 'done') {
      fill(send, t('Try again'));
      say(outcome.state === 'open' ? 'warn' : 'bad', words(outcome));
    } else if (wasEarlier && outcome.replay) {
      fill(send, t('Send it again'));
      say('good', t('What you sent before went through. Nothing more has been sent.'));
    } else {
      onDone(outcome.txId, !!outcome.delayed);
    }
  }

  /**
   * @param {'good' | 'warn' | 'bad'} tone
   * @param {string} text
   */
  function say(tone, text) {
    fill(status, h('p', `notice ${tone}`, text));
  }
}

/**
 * Tells of an order that has ended while the user was elsewhere.
 * @param {Outcome} outcome
 */
export function announce(outcome) {
  toast(words(outcome), outcome.state === 'done' ? 'good' : 'bad');
}

/** @param {Outcome} outcome */
function words(outcome) {
  if (outcome.state === 'done') {
    return outcome.delayed
      ? t('It will be paid then, if you have the coins.')
      : t('What you sent has gone through.');
  }
  return `${outcome.state === 'open' ? t('Not confirmed yet.') : t('Refused.')} ${outcome.message}`;
}
