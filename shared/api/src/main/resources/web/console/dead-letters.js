/** @import { Names } from './names.js' */
/** @import { DeadLetter } from './replies.js' */
import { button } from '../common/buttons.js';
import { fill, h } from '../common/dom.js';
import { field, form } from '../common/forms.js';
import { url } from '../common/http.js';
import { cursorPanel } from '../common/panels.js';
import { visible } from '../common/pasted.js';
import { exactTime } from '../common/times.js';
import { card, emblem, empty, rows } from '../common/widgets.js';
import { askToDiscard, deadLetters, gather, retry, retryAll } from './dead-actions.js';
import { named, paymentLink, withNames } from './names.js';
import { amountOf, partiesOf } from './operation-list.js';
import { isAtLeast } from './operator.js';

/** @param {URLSearchParams} query */
export function deadLettersView(query) {
  const filter = query.get('q') ?? '';
  const bulk = h('div', 'actions');
  /** @type {Set<string>} */
  const ticked = new Set();

  /** The buttons act on what is ticked, or else on all that the filter lets through. */
  function offer() {
    if (!isAtLeast('moderator')) return;
    const which = ticked.size > 0 ? `${ticked.size} ticked` : filter ? 'all that match' : 'all';
    const chosen = async () => (ticked.size > 0 ? [...ticked] : gather(filter));
    const retryChosen = async () => (which === 'all' ? retryAll() : retry(await chosen()));
    fill(
      bulk,
      button(`Retry ${which}`, retryChosen, 'button small'),
      button(`Discard ${which}`, async () => askToDiscard(await chosen()), 'button small danger'),
    );
  }

  /** @param {string} txId */
  function tickBox(txId) {
    const label = `Select ${txId}`;
    const box = h('input', { type: 'checkbox', checked: ticked.has(txId), 'aria-label': label });
    box.addEventListener('change', () => {
      if (!ticked.delete(txId)) ticked.add(txId);
      offer();
    });
    return box;
  }

  /** @param {(DeadLetter & { names: Names })[]} items */
  function draw(items) {
    for (const id of ticked) if (!items.some(({ txId }) => txId === id)) ticked.delete(id);
    offer();
    const lead = isAtLeast('moderator') ? tickBox : () => emblem('warning', 'bad');
    const list = rows(
      items.map((letter) => ({ ...row(letter, letter.names), lead: lead(letter.txId) })),
    );
    return [bulk, list];
  }

  const nothing = filter
    ? empty(
        'search',
        'No dead letter matches',
        'Try a part of a txId, a cause or an account number.',
      )
    : empty('check', 'No dead letters', 'Operations that keep failing appear here.');
  const list = cursorPanel((cursor) => load(filter, cursor), draw, nothing);
  return card('Failed operations', [filterBox(filter), list]);
}

/** @param {string} value */
function filterBox(value) {
  const placeholder = 'txId, cause, kind, account';
  const box = form(
    'Filter',
    (values) => location.assign(url`#/dead?q=${visible(values.text('q'))}`),
    field('Filter', { name: 'q', type: 'search', required: false, placeholder, value }),
  );
  box.className = 'inline search';
  return box;
}

/**
 * @param {string} filter
 * @param {string} cursor
 */
async function load(filter, cursor) {
  const page = await deadLetters(filter, cursor);
  const items = await withNames(page.deadLetters, ({ operation }) =>
    operation ? partiesOf(operation) : [],
  );
  return { items, next: page.nextCursor };
}

/**
 * @param {DeadLetter} letter
 * @param {Names} names
 */
function row({ txId, failedAt, cause, failures, operation }, names) {
  const [from, to] = operation ? partiesOf(operation) : [];
  const attempts = failures ? `${failures} ${failures === 1 ? 'attempt' : 'attempts'} · ` : '';
  const actions = [
    operation && button('Retry', () => retry([txId]), 'button small'),
    button('Discard', () => askToDiscard([txId]), 'button small danger'),
  ];
  return {
    title: operation ? paymentLink(txId) : h('code', '', txId),
    detail: [
      operation &&
        h(
          'div',
          'between',
          `${operation.kind} from `,
          named(names, from),
          to && ' to ',
          named(names, to),
        ),
      h('div', 'cause', cause),
      attempts + exactTime(failedAt),
    ],
    end: operation && amountOf(operation),
    actions: isAtLeast('moderator') ? actions : undefined,
  };
}
