/** @import { Values } from '../common/forms.js' */
import { coins, parseAmount } from '../common/amounts.js';
import { h } from '../common/dom.js';
import { amountField, checks } from '../common/forms.js';
import { t } from '../common/language.js';

/** @type {Record<string, string>} */
export const SCOPES = {
  read: t('See balance'),
  history: t('See history'),
  receive: t('Receive coins'),
  claim: t('Claim coins'),
  pay: t('Make payments'),
};

/**
 * What a limited card may do.
 * @typedef {{ scopes: string[], dailyLimit?: string | null, perPaymentLimit?: string | null }} Terms
 */

/**
 * The limits show only while the card may pay.
 * @param {string} legend
 * @param {string[]} offered scopes
 * @param {Terms} initial
 */
export function termsFields(legend, offered, initial) {
  const labels = Object.fromEntries(offered.map((scope) => [scope, SCOPES[scope] ?? scope]));
  const boxes = checks(legend, 'scopes', labels, initial.scopes);
  const limits = h(
    'fieldset',
    'pair',
    limitField(t('Limit a day'), 'dailyLimit', initial.dailyLimit),
    limitField(t('Limit a payment'), 'perPaymentLimit', initial.perPaymentLimit),
  );
  const follow = () =>
    (limits.hidden = limits.disabled = !boxes.querySelector('[value=pay]:checked'));
  boxes.addEventListener('change', follow);
  follow();
  return [boxes, limits];
}

/**
 * @param {Values} values of a form with `termsFields`
 * @returns {Terms}
 */
export function termsOf(values) {
  return {
    scopes: values.checked('scopes'),
    dailyLimit: values.optional('dailyLimit', parseAmount),
    perPaymentLimit: values.optional('perPaymentLimit', parseAmount),
  };
}

/**
 * @param {string} label
 * @param {string} name
 * @param {string | null} [amount]
 */
function limitField(label, name, amount) {
  const value = amount ? coins(amount) : undefined;
  return amountField(label, { name, value, required: false, placeholder: t('No limit') });
}
