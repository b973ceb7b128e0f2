import { t } from './language.js';
import { pastedCode } from './pasted.js';

/** 128 random bits. crypto.randomUUID is missing on a page served over plain HTTP. */
export function randomId() {
  const bytes = crypto.getRandomValues(new Uint8Array(16));
  return Array.from(bytes, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

/** The sender of claimed and minted coins. */
export const SYSTEM_ID = '000000000000';

/** @param {string} typed */
export function parseAccountId(typed) {
  const id = pastedCode(typed);
  if (!/^\d{1,32}$/.test(id)) throw new Error(t('An account number is 1 to 32 digits.'));
  if (id === SYSTEM_ID) throw new Error(t('That is the bank’s own number, which cannot be paid.'));
  return id;
}
