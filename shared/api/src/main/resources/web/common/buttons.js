/** @import { Child } from './dom.js' */
import { h } from './dom.js';
import { messageOf } from './http.js';
import { t } from './language.js';
import { toast } from './toast.js';

/**
 * Runs a task, unless the control is still busy with the last one. The control is not disabled
 * meanwhile, because that would take the keyboard's focus away.
 * @param {HTMLElement} control
 * @param {() => unknown} task
 * @param {(message: string) => void} report
 */
export async function whileBusy(control, task, report) {
  if (control.hasAttribute('aria-busy')) return;
  control.setAttribute('aria-busy', 'true');
  try {
    await task();
  } catch (error) {
    report(messageOf(error));
  } finally {
    control.removeAttribute('aria-busy');
  }
}

/**
 * @param {Child | Child[]} label
 * @param {() => unknown} action whose failure is shown to the user
 * @param {string} [classes]
 */
export function button(label, action, classes = 'button') {
  const element = h('button', { type: 'button', class: classes }, label);
  element.addEventListener('click', () =>
    whileBusy(element, action, (message) => toast(message, 'bad')),
  );
  return element;
}

/**
 * A code or a link, with a button that copies it.
 * @param {string} text
 */
export function copyable(text) {
  const code = h('code', '', text);
  return h('div', 'copyable', code, copyButton(text, code, 'button small'));
}

/**
 * @param {string} text
 * @param {Element} shown where the text stands on the page
 * @param {string} classes
 */
export function copyButton(text, shown, classes) {
  const label = h('span', { 'aria-live': 'polite' }, t('Copy'));
  async function copy() {
    try {
      await navigator.clipboard.writeText(text);
      label.textContent = t('Copied');
    } catch {
      // A page served over plain HTTP has no clipboard.
      getSelection()?.selectAllChildren(shown);
      label.textContent = t('Selected');
    }
    setTimeout(() => (label.textContent = t('Copy')), 2000);
  }
  return button(label, copy, classes);
}
