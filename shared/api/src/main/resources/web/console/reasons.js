/** @import { Child } from '../common/dom.js' */
/** @import { Values } from '../common/forms.js' */
import { openDialog } from '../common/dialogs.js';
import { h } from '../common/dom.js';
import { field, form } from '../common/forms.js';
import { refresh } from '../common/panels.js';

const MAX_LENGTH = 200;

/** @param {boolean} required for whatever takes something from a player */
export function reasonField(required) {
  const attributes = { name: 'reason', required, maxlength: MAX_LENGTH, pattern: '.*\\S.*' };
  return field(
    required ? 'Reason' : 'Reason (optional)',
    { ...attributes, autocapitalize: 'sentences', spellcheck: 'true' },
    'The player reads this, and the log keeps it.',
  );
}

/** @param {Values} values */
export function reasonIn(values) {
  return values.optional('reason', String);
}

/**
 * Asks whether to go ahead with something that a player is told of, and why.
 * @param {object} question
 * @param {string} question.title
 * @param {Child} question.subject whom or what it concerns
 * @param {string} question.consequence
 * @param {string} question.action the label of the button that goes ahead
 * @param {boolean} question.takes whether the player loses something by it
 * @param {(reason: string | undefined) => Promise<unknown>} act
 */
export function askWhy({ title, subject, consequence, action, takes }, act) {
  /** @param {Values} values */
  async function goAhead(values) {
    await act(reasonIn(values));
    dialog.close();
    refresh();
  }
  const fields = [subject, h('p', '', consequence), reasonField(takes)];
  const dialog = openDialog(title, form(action, goAhead, fields));
  dialog.classList.toggle('grave', takes);
}
