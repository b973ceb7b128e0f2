import { button } from '../common/buttons.js';
import { closeDialog, openDialog } from '../common/dialogs.js';
import { h } from '../common/dom.js';
import { field, form } from '../common/forms.js';
import { t } from '../common/language.js';
import { panel } from '../common/panels.js';
import { calendarDay } from '../common/times.js';
import { badge } from '../common/widgets.js';
import { lookUp, nameIn } from './names.js';
import { accountOf, personField } from './recipients.js';

/** A search of the history. It lives in the address, so that Back undoes it. */
export class Search {
  #with;
  #first;
  #last;

  /** @param {URLSearchParams} query with an account, and the first and last day in local time */
  constructor(query) {
    const day = (/** @type {string} */ name) =>
      Number.isNaN(startOf(query.get(name) ?? '')) ? '' : (query.get(name) ?? '');
    this.#with = query.get('with') ?? '';
    this.#first = day('from');
    this.#last = day('to');
  }

  /** As the API takes it. */
  get parameters() {
    return present({
      with: this.#with,
      since: this.#first && new Date(startOf(this.#first)).toISOString(),
      until: this.#last && new Date(startOf(this.#last, 1) - 1).toISOString(),
    });
  }

  get active() {
    return Object.keys(this.parameters).length > 0;
  }

  ask() {
    const day = { type: 'date', required: false };
    const searching = form(
      t('Search'),
      async (values) => {
        const [from, to] = [values.text('from'), values.text('to')];
        if (from && to && from > to) throw new Error(t('The first day is after the last.'));
        const other = (await values.optional('account', accountOf)) ?? '';
        closeDialog();
        location.assign(`#/history?${new URLSearchParams(present({ with: other, from, to }))}`);
      },
      personField(t('With'), { value: this.#with, required: false }),
      h(
        'div',
        'pair',
        field(t('First day'), { ...day, name: 'from', value: this.#first }),
        field(t('Last day'), { ...day, name: 'to', value: this.#last }),
      ),
    );
    openDialog(t('Search the history'), searching);
  }

  /** Says what is searched for. */
  summary() {
    const day = (/** @type {string} */ date) => calendarDay(startOf(date));
    return panel(
      () => lookUp([this.#with]),
      (names) =>
        h(
          'div',
          'actions search',
          this.#with && badge(nameIn(names, this.#with), 'good'),
          this.#first && badge(t('from {date}', { date: day(this.#first) }), 'good'),
          this.#last && badge(t('until {date}', { date: day(this.#last) }), 'good'),
          button(t('Show all'), () => location.assign('#/history'), 'link'),
        ),
    );
  }
}

/**
 * Local midnight, which is not always 24 hours after the last.
 * @param {string} date such as 2030-01-31
 */
function startOf(date, daysLater = 0) {
  const start = new Date(`${date}T00:00`);
  return start.setDate(start.getDate() + daysLater);
}

/** @param {Record<string, string>} values */
function present(values) {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value));
}
