/** @import { Attributes, Child } from './dom.js' */
import { coins, parseAmount } from './amounts.js';
import { whileBusy } from './buttons.js';
import { fill, h } from './dom.js';
import { t } from './language.js';
import { pastedCode } from './pasted.js';

/** What a form holds, by field name. */
export class Values {
  #data;

  /** @param {HTMLFormElement} element */
  constructor(element) {
    this.#data = new FormData(element);
  }

  /** @param {string} name */
  text(name) {
    return String(this.#data.get(name) ?? '');
  }

  /** @param {string} name of a field for a code or an id */
  code(name) {
    return pastedCode(this.text(name));
  }

  /**
   * Undefined for an empty field, which JSON then leaves out.
   * @template T
   * @param {string} name
   * @param {(text: string) => T} parse
   */
  optional(name, parse) {
    const text = this.text(name).trim();
    return text ? parse(text) : undefined;
  }

  /** @param {string} name of an optional field for a local date and time */
  instant(name) {
    return this.optional(name, (text) => new Date(text).toISOString());
  }

  /** @param {string} name as for `instant` */
  future(name) {
    const instant = this.instant(name);
    if (instant && Date.parse(instant) <= Date.now()) throw new Error(t('That time has passed.'));
    return instant;
  }

  /** @param {string} name */
  checked(name) {
    const values = this.#data.getAll(name).map(String);
    if (values.length === 0) throw new Error(t('Tick at least one box.'));
    return values;
  }
}

/**
 * A form that runs one submission at a time, and shows why one failed.
 * @param {string} action the label of its button
 * @param {(values: Values, element: HTMLFormElement) => unknown} submit
 * @param {...(Child | Child[])} fields
 */
export function form(action, submit, ...fields) {
  const problem = h('p', { class: 'notice bad', role: 'alert' });
  const send = h('button', 'button primary', action);
  const element = h('form', 'stack', ...fields, problem, send);
  element.addEventListener('reset', () => element.querySelector('.reading')?.replaceChildren());
  element.addEventListener('submit', (event) => {
    event.preventDefault();
    fill(problem);
    whileBusy(
      send,
      () => submit(new Values(element), element),
      (message) => fill(problem, message),
    );
  });
  return element;
}

/**
 * @param {string} label
 * @param {Attributes} attributes of the input
 * @param {string} [hint]
 */
export function field(label, attributes, hint) {
  const defaults = { required: true, autocomplete: 'off', autocapitalize: 'none' };
  const input = h('input', { ...defaults, spellcheck: 'false', ...attributes });
  return h('label', 'field', h('span', '', label), input, hint && h('small', '', hint));
}

/**
 * A text field, since a number field would round the amount to a float. It says beneath how the
 * amount is read, in the browser's locale.
 * @param {string} label
 * @param {Attributes} [attributes]
 */
export function amountField(label, attributes) {
  const defaults = { name: 'amount', inputmode: 'decimal', placeholder: coins(0n) };
  const element = field(label, { ...defaults, ...attributes });
  const reading = h('small', 'reading');
  element.append(reading);
  element.addEventListener('input', () =>
    fill(reading, readingOf(element.querySelector('input')?.value ?? '')),
  );
  return element;
}

/** @param {string} typed which may be half an amount, so a fault is told only on sending */
function readingOf(typed) {
  try {
    return t('{amount} coins', { amount: coins(parseAmount(typed)) });
  } catch {
    return '';
  }
}

/**
 * @param {string} label
 * @param {Attributes} [attributes]
 * @param {string} [hint]
 */
export function accountField(label, attributes, hint) {
  const defaults = { name: 'account', inputmode: 'numeric', placeholder: t('Account number') };
  return field(label, { ...defaults, ...attributes }, hint);
}

/**
 * @param {string} label
 * @param {string} name
 * @param {Record<string, string>} options their values, by label
 */
export function choice(label, name, options) {
  const items = Object.entries(options).map(([text, value]) => h('option', { value }, text));
  return h('label', 'field', h('span', '', label), h('select', { name }, items));
}

/**
 * Check boxes.
 * @param {string} legend
 * @param {string} name
 * @param {Record<string, string>} options their labels, by value
 * @param {string[]} [ticked] at first; all of them by default
 */
export function checks(legend, name, options, ticked = Object.keys(options)) {
  const boxes = Object.entries(options).map(([value, text]) =>
    h(
      'label',
      '',
      h('input', { type: 'checkbox', name, value, checked: ticked.includes(value) }),
      text,
    ),
  );
  return h('fieldset', 'checks', h('legend', '', legend), boxes);
}
