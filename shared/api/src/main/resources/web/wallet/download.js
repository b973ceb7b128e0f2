import { h } from '../common/dom.js';
import { MINUTE } from '../common/times.js';

/**
 * @param {string} name
 * @param {Blob} file
 */
export function download(name, file) {
  const href = URL.createObjectURL(file);
  h('a', { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), MINUTE);
}
