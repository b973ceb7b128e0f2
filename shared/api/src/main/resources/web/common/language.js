/** @import { Child } from './dom.js' */
import { h } from './dom.js';

const PLACEHOLDER = /\{(\w+)\}/g;

/** Numbers and dates follow the browser, whichever language the words are in. */
export const LOCALE = wellFormed(navigator.language);

/** @type {Record<string, string>} */
let translations = {};

/**
 * Picks the browser's first language that the page speaks. Without one, it stays English.
 * @param {Record<string, Record<string, string>>} catalogues by language tag, such as pt-BR
 */
export function speak(catalogues) {
  const base = (/** @type {string} */ tag) => tag.split('-')[0]?.toLowerCase();
  const spoken = ['en', ...Object.keys(catalogues)];
  const [language = 'en'] = navigator.languages.flatMap((wanted) =>
    spoken.filter((tag) => base(tag) === base(wanted)),
  );
  translations = catalogues[language] ?? {};
  document.documentElement.lang = language;
}

export function speaksEnglish() {
  return document.documentElement.lang === 'en';
}

/**
 * Translates a text, and fills in its {placeholders}.
 * @param {string} english one literal, so that a test can find it
 * @param {Record<string, string | number>} [values]
 */
export function t(english, values = {}) {
  return (translations[english] ?? english).replace(PLACEHOLDER, (_, name) => `${values[name]}`);
}

/**
 * As `t`, for values that users wrote: one that runs right to left cannot reorder the sentence.
 * @param {string} english
 * @param {Record<string, Child>} values
 * @returns {Child[]}
 */
export function phrase(english, values) {
  const parts = (translations[english] ?? english).split(PLACEHOLDER);
  return parts.map((part, i) => (i % 2 === 0 ? part : h('bdi', '', values[part])));
}

/** @param {string} tag which some systems give as en-US@posix */
function wellFormed(tag) {
  try {
    return new Intl.Locale(tag, { numberingSystem: 'latn' }).toString();
  } catch {
    return 'en';
  }
}
