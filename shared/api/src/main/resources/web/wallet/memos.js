/** @import { Values } from '../common/forms.js' */
import { h } from '../common/dom.js';
import { field } from '../common/forms.js';
import { t } from '../common/language.js';

const MAX_LENGTH = 140;

/** It has no maxlength, which would cut a pasted text in silence. */
export function memoField() {
  const placeholder = t('What is it for?');
  const attributes = { name: 'memo', required: false, autocapitalize: 'sentences', placeholder };
  return field(t('Memo (optional)'), attributes);
}

/** @param {Values} values of a form with a `memoField` */
export function memoOf(values) {
  const memo = values.optional('memo', (text) => text.replace(/\s+/g, ' '));
  if (memo && [...memo].length > MAX_LENGTH) {
    throw new Error(t('A memo has at most {most} characters.', { most: MAX_LENGTH }));
  }
  return memo;
}

/**
 * A line of a row. It is set apart, so that a memo cannot pass for the bank's own words.
 * @param {string | null} [memo]
 */
export function memoLine(memo) {
  return !!memo && h('div', 'memo', h('q', '', h('bdi', '', memo)));
}
