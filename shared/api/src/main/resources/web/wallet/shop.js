/** @import { Child } from '../common/dom.js' */
/** @import { Bill } from './bill-actions.js' */
import { button } from '../common/buttons.js';
import { closeDialog, openDialog } from '../common/dialogs.js';
import { h } from '../common/dom.js';
import { t } from '../common/language.js';
import { SECOND } from '../common/times.js';

const RETURN_MS = 4 * SECOND;

/**
 * Where a bill's payer is sent afterwards. A stranger chose it, so only a web address counts, and
 * its host is shown as the browser reads it.
 * @param {Bill} bill
 */
export function shopOf({ returnUrl }) {
  try {
    const address = new URL(returnUrl ?? '');
    return ['http:', 'https:'].includes(address.protocol) ? address : undefined;
  } catch {
    return undefined;
  }
}

/**
 * @param {Bill} bill
 * @param {string} classes
 */
export function returnLink(bill, classes) {
  const shop = shopOf(bill);
  return shop && link(shop, classes);
}

/**
 * Says that a bill is paid, and goes back to the shop unless the player closes the dialog.
 * @param {URL} shop
 * @param {string} title
 * @param {...Child} summary
 */
export function returnSoon(shop, title, ...summary) {
  const note = t('Taking you back to {host}…', { host: shop.host });
  const dialog = openDialog(
    title,
    ...summary,
    h('p', { class: 'notice good', role: 'status' }, note),
    link(shop, 'button primary'),
    button(t('Stay here'), closeDialog),
  );
  setTimeout(() => dialog.open && location.assign(shop), RETURN_MS);
}

/**
 * @param {URL} shop
 * @param {string} classes
 */
function link({ href, host }, classes) {
  return h('a', { class: classes, href }, t('Back to {host}', { host }));
}
