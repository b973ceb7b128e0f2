import { LOCALE } from './language.js';

export const SECOND = 1000;
export const MINUTE = 60 * SECOND;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

/** @type {[string, number][]} */
const UNITS = [
  ['d', DAY],
  ['h', HOUR],
  ['min', MINUTE],
  ['s', SECOND],
];

/** @param {Intl.DateTimeFormatOptions} options */
function formatter(options) {
  const format = new Intl.DateTimeFormat(LOCALE, options);
  return (/** @type {string | number} */ instant) => format.format(new Date(instant));
}

export const dateTime = formatter({ dateStyle: 'medium', timeStyle: 'short' });
export const exactTime = formatter({ dateStyle: 'medium', timeStyle: 'medium' });
export const calendarDay = formatter({ dateStyle: 'medium' });
export const timeOfDay = formatter({ timeStyle: 'short' });
export const utcDay = formatter({ month: 'short', day: 'numeric', timeZone: 'UTC' });

/**
 * As a datetime-local field holds it.
 * @param {string | number} instant
 */
export function localInput(instant) {
  const date = new Date(instant);
  return new Date(date.getTime() - date.getTimezoneOffset() * MINUTE).toISOString().slice(0, 16);
}

/** @param {number} ms */
export function sleep(ms) {
  return new Promise((resolve) => setTimeout(resolve, ms));
}

/**
 * In its two largest units, as in "3 h 20 min".
 * @param {number} ms
 */
export function duration(ms) {
  if (ms < SECOND) return `${ms} ms`;
  const parts = [];
  let rest = ms;
  for (const [name, size] of UNITS) {
    if (rest >= size) parts.push(`${Math.floor(rest / size)} ${name}`);
    rest %= size;
  }
  return parts.slice(0, 2).join(' ');
}
