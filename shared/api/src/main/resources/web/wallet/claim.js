import { coins } from '../common/amounts.js';
import { button } from '../common/buttons.js';
import { t } from '../common/language.js';
import { Order } from '../common/once.js';
import { refresh } from '../common/panels.js';
import { SECOND } from '../common/times.js';
import { toast } from '../common/toast.js';
import { api } from './api.js';
import { loadTransaction, noteTransaction } from './transactions.js';

/** A button that claims from the faucet, and counts down to the next claim. */
export function claimButton() {
  const element = button(t('Claim'), claim, 'button claim');
  let readyAt = 0;
  let timer = 0;

  function tick() {
    const seconds = Math.ceil((readyAt - Date.now()) / SECOND);
    element.disabled = seconds > 0;
    element.textContent =
      seconds > 0 ? t('Claim in {time}', { time: countdown(seconds) }) : t('Claim');
    clearTimeout(timer);
    if (seconds > 0 && element.isConnected) timer = setTimeout(tick, SECOND);
  }

  async function claim() {
    const order = new Order(api, '/api/claim', {});
    const sent = await order.send();
    const outcome = order.accepted ? await order.follow(() => false) : sent;
    if (outcome.state === 'done') element.disabled = true;
    refresh();
    if (outcome.state !== 'done') throw new Error(outcome.message);
    noteTransaction(outcome.txId);
    const { amount } = await loadTransaction(outcome.txId);
    toast(t('You claimed {amount} coins.', { amount: coins(amount) }));
  }

  /** @param {number} ms */
  function readyIn(ms) {
    readyAt = Date.now() + ms;
    tick();
  }

  return { element, readyIn };
}

/** @param {number} seconds */
function countdown(seconds) {
  const hours = Math.floor(seconds / 3600);
  const rest = [Math.floor(seconds / 60) % 60, seconds % 60].map((n) => String(n).padStart(2, '0'));
  return (hours > 0 ? [hours, ...rest] : rest).join(':');
}
