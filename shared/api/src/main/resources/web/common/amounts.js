import { LOCALE, t } from './language.js';
import { visible } from './pasted.js';

const DECIMALS = 8;
const SATS_PER_COIN = 10n ** BigInt(DECIMALS);
const MAX_SATS = 2n ** 63n - 1n;

const WHOLE = new Intl.NumberFormat(LOCALE);
export const DECIMAL_SIGN = WHOLE.format(0.5).includes(',') ? ',' : '.';
const POINT_GROUPS = WHOLE.format(1_000_000).includes('.');

/** The two ways to write a number, by their decimal sign. Groups must be whole thousands. */
const NOTATIONS = {
  '.': /^(?<whole>\d*|[1-9]\d{0,2}([, '’])\d{3}(?:\2\d{3})*)(?:\.(?<fraction>\d*))?$/,
  ',': /^(?<whole>\d*|[1-9]\d{0,2}([. '’])\d{3}(?:\2\d{3})*)(?:,(?<fraction>\d*))?$/,
};

/** @param {string} coins a decimal string from the API */
export function satsOf(coins) {
  const [whole = '', fraction = ''] = coins.split('.');
  return BigInt(whole + fraction.padEnd(DECIMALS, '0'));
}

/**
 * With all 8 decimals, as the API writes it.
 * @param {bigint} sats
 */
export function decimal(sats) {
  return `${sats / SATS_PER_COIN}.${String(sats % SATS_PER_COIN).padStart(DECIMALS, '0')}`;
}

/**
 * For reading, in the browser's locale: grouped, and without the zeros past two decimals. Nothing
 * is rounded, and `parseAmount` reads it back.
 * @param {bigint | string} amount sats, or a decimal string from the API
 */
export function coins(amount) {
  const sats = typeof amount === 'string' ? satsOf(amount) : amount;
  const fraction = decimal(sats).slice(-DECIMALS);
  return count(sats / SATS_PER_COIN) + DECIMAL_SIGN + fraction.replace(/0{1,6}$/, '');
}

/**
 * A whole number in the browser's locale, always in groups of three.
 * @param {bigint | number} number
 */
export function count(number) {
  const sign = WHOLE.formatToParts(1_000_000).find(({ type }) => type === 'group')?.value ?? '';
  return String(number).replace(/\B(?=(\d{3})+$)/g, sign);
}

/**
 * Reads what a person typed or pasted, with a decimal point or comma. The API would cut a ninth
 * decimal; here it is refused, so that what is confirmed is what was typed.
 * @param {string} typed
 * @returns {string} a decimal string for the API
 */
export function parseAmount(typed) {
  const text = visible(typed).replace(/ ?(coin|moeda)s?$/i, '');
  const { whole = '', fraction = '' } = NOTATIONS[decimalSignOf(text)].exec(text)?.groups ?? {};
  if (whole + fraction === '' || fraction.length > DECIMALS) {
    const example = coins('1250.5');
    throw new Error(t('Write the amount like {example}, with at most 8 decimals.', { example }));
  }
  const sats = satsOf(`${whole.replace(/\D/g, '')}.${fraction}`);
  if (sats === 0n) throw new Error(t('The amount must be more than zero.'));
  if (sats > MAX_SATS) {
    throw new Error(t('The amount must be at most {most}.', { most: coins(MAX_SATS) }));
  }
  return decimal(sats);
}

/**
 * Only a number such as 2.500 or 2,500 fits both notations, and then the locale decides. A comma is
 * never taken for thousands there: many who write decimals with it have an English browser.
 * @param {string} text
 */
function decimalSignOf(text) {
  const sign = /^[1-9]\d{0,2}([.,])\d{3}$/.exec(text)?.[1];
  if (!sign) return NOTATIONS['.'].test(text) ? '.' : ',';
  if (sign === DECIMAL_SIGN || POINT_GROUPS) return DECIMAL_SIGN;
  const readings = { large: text.replace(sign, ''), small: text.replace(sign, DECIMAL_SIGN) };
  throw new Error(t('That could mean thousands or decimals. Write {large} or {small}.', readings));
}
