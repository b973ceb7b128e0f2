/** @import { Child } from '../common/dom.js' */
import { coins } from '../common/amounts.js';
import { bigAmount, checkOut } from '../common/checkout.js';
import { closeDialog } from '../common/dialogs.js';
import { Client } from '../common/http.js';
import { Order } from '../common/once.js';
import { toast } from '../common/toast.js';
import { facts } from '../common/widgets.js';
import { api } from './api.js';

/**
 * Adds the reason as a request leaves. An order is known by its body, and one that is typed again
 * with its reason in other words must still be the same order.
 */
class ReasonedClient extends Client {
  #reason;

  /** @param {string | undefined} reason */
  constructor(reason) {
    super(sessionStorage, '');
    this.#reason = reason;
  }

  /**
   * @override
   * @type {Client['send']}
   */
  send(method, path, body, headers) {
    return api.send(method, path, body && { ...body, reason: this.#reason }, headers);
  }
}

/**
 * Shows what an order will do, and on confirmation does it once.
 * @param {object} order
 * @param {string} order.title
 * @param {string} order.verb as in "Mint"
 * @param {string} order.done as in "Minted"
 * @param {string} order.path
 * @param {object} order.body
 * @param {string} order.amount
 * @param {Record<string, Child>} order.parties by label
 * @param {string | undefined} order.reason
 * @param {Child} [order.notice]
 */
export function confirmOrder({ title, verb, done, path, body, amount, parties, reason, notice }) {
  checkOut({
    title,
    summary: [bigAmount(amount), facts({ ...parties, Reason: reason }), notice],
    action: `${verb} now`,
    order: new Order(new ReasonedClient(reason), path, body),
    onDone() {
      closeDialog();
      toast(`${done} ${coins(amount)} coins.`);
    },
  });
}
