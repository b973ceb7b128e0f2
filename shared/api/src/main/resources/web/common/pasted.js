// Text that is copied from a chat or a page brings odd spaces and invisible marks along.

/**
 * What a reader sees of a text: no invisible marks, plain single spaces, and none at the ends.
 * @param {string} pasted
 */
export function visible(pasted) {
  return pasted
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .trim();
}

/**
 * A code or an id, without spaces and without the quotes or backticks that it stood in.
 * @param {string} pasted
 */
export function pastedCode(pasted) {
  return visible(pasted).replace(/[ `'"“”‘’]/g, '');
}
