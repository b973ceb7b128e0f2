/** @import { State } from '../common/replies.js' */
import { count } from '../common/amounts.js';
import { button } from '../common/buttons.js';
import { closeDialog, confirmThen, openDialog } from '../common/dialogs.js';
import { h } from '../common/dom.js';
import { field, form } from '../common/forms.js';
import { url } from '../common/http.js';
import { panel, refresh } from '../common/panels.js';
import { duration } from '../common/times.js';
import { emblem, rows, tile } from '../common/widgets.js';
import { api } from './api.js';
import { isAtLeast } from './operator.js';
import { STATES } from './states.js';

/**
 * @typedef {object} Queue
 * @property {boolean} paused
 * @property {number} ratePerSecond
 * @property {number} concurrency
 * @property {number} oldestAgeMs
 * @property {number} countLimit
 * @property {Record<State, number>} counts
 */

export function queuePanel() {
  return panel(
    () => api.call('GET', '/api/admin/queue'),
    (/** @type {Queue} */ queue) => [
      h('section', 'card slim', rows([status(queue)])),
      h('div', 'tiles', counts(queue)),
    ],
  );
}

/** @param {Queue} queue */
function status(queue) {
  const details = [
    queue.counts.queued > 0 ? `Oldest waiting ${duration(queue.oldestAgeMs)}` : 'Nothing waiting',
    queue.ratePerSecond > 0 && `at most ${queue.ratePerSecond} a second`,
    queue.concurrency > 0 && `${queue.concurrency} at a time`,
  ];
  const actions = [
    button('Limits', () => askForLimits(queue), 'button small'),
    queue.paused
      ? button('Resume', resume, 'button small primary')
      : button('Pause', askToPause, 'button small'),
  ];
  return {
    lead: queue.paused ? emblem('warning', 'warn') : emblem('pulse', 'good'),
    title: queue.paused ? 'The queue is paused' : 'The queue is running',
    detail: details.filter(Boolean).join(' · '),
    actions: isAtLeast('moderator') ? actions : undefined,
  };
}

/** @param {Queue} queue */
function counts(queue) {
  return STATES.map(({ state, label, final }) => {
    const number = queue.counts[state];
    const text = count(number) + (number >= queue.countLimit ? '+' : '');
    const href = state === 'dead' ? '#/dead' : url`#/payments?state=${state}`;
    return tile(final ? `${label}, 24 h` : label, text, href);
  });
}

function askToPause() {
  confirmThen('Pause the queue?', 'No payment settles until you resume it.', 'Pause queue', () =>
    api.call('POST', '/api/admin/queue/pause'),
  );
}

async function resume() {
  await api.call('POST', '/api/admin/queue/resume');
  refresh();
}

/** @param {Queue} queue */
function askForLimits({ ratePerSecond, concurrency }) {
  const whole = { type: 'number', min: 0 };
  const limits = form(
    'Save limits',
    async (values) => {
      await api.call('PUT', '/api/admin/queue/limits', {
        ratePerSecond: Number(values.text('ratePerSecond')),
        concurrency: Number(values.text('concurrency')),
      });
      closeDialog();
      refresh();
    },
    field('Operations a second', { name: 'ratePerSecond', value: ratePerSecond, ...whole }),
    field('Concurrency', { name: 'concurrency', value: concurrency, ...whole }, '0 is no limit.'),
  );
  openDialog('Queue limits', limits);
}
