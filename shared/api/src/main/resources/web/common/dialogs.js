/** @import { Child } from './dom.js' */
import { button } from './buttons.js';
import { h } from './dom.js';
import { form } from './forms.js';
import { icon } from './icons.js';
import { t } from './language.js';
import { refresh } from './panels.js';

/**
 * Opens a modal dialog in place of any other.
 * @param {string} title
 * @param {...(Child | Child[])} content
 */
export function openDialog(title, ...content) {
  closeDialog();
  const close = button(icon('close'), closeDialog, 'button bare');
  close.setAttribute('aria-label', t('Close'));
  const header = h('header', 'spread', h('h2', '', title), close);
  const dialog = h('dialog', { 'aria-label': title }, h('div', 'stack', header, ...content));
  dialog.addEventListener('close', () => dialog.remove());
  dialog.addEventListener('click', ignoreSecondClick, { capture: true });
  document.body.append(dialog);
  dialog.showModal();
  dialog.querySelector('input')?.focus();
  return dialog;
}

export function closeDialog() {
  for (const dialog of document.querySelectorAll('dialog')) {
    dialog.close();
    dialog.remove();
  }
}

/**
 * Asks before something that cannot be undone.
 * @param {string} question
 * @param {Child | Child[]} consequence
 * @param {string} label of the button that goes ahead
 * @param {() => Promise<unknown>} action
 */
export function confirmThen(question, consequence, label, action) {
  async function goAhead() {
    await action();
    dialog.close();
    refresh();
  }
  const dialog = openDialog(question, form(label, goAhead, h('div', 'stack', consequence)));
}

/**
 * The second half of a double click must not press what the first half brought under the pointer.
 * @param {MouseEvent} event
 */
function ignoreSecondClick(event) {
  if (event.detail > 1 && event.target instanceof Element && event.target.closest('button')) {
    event.preventDefault();
    event.stopPropagation();
  }
}
