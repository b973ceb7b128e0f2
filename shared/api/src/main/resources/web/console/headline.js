/** @import { Child } from '../common/dom.js' */
import { h } from '../common/dom.js';

/**
 * The head of the page of one account, payment or bill.
 * @param {Child[]} title
 * @param {string} id
 * @param {Child[]} actions
 */
export function headline(title, id, actions) {
  const words = h('div', '', h('h2', '', title), h('code', '', id));
  return h('header', 'headline', words, h('div', 'actions', actions));
}
