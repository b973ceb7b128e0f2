import { coins } from '../common/amounts.js';
import { button } from '../common/buttons.js';
import { confirmThen } from '../common/dialogs.js';
import { h } from '../common/dom.js';
import { url } from '../common/http.js';
import { phrase, t } from '../common/language.js';
import { panel, refresh } from '../common/panels.js';
import { dateTime, duration } from '../common/times.js';
import { badge, card, emblem, empty, rows } from '../common/widgets.js';
import { api } from './api.js';
import { explain } from './errors.js';
import { memoLine } from './memos.js';
import { withNames } from './names.js';
import { askForSchedule, describePattern } from './new-schedule.js';

const TONES = /** @type {const} */ ({ active: 'good', paused: 'warn', ended: 'plain' });
const STATES = { active: t('active'), paused: t('paused'), ended: t('ended') };

/**
 * @typedef {object} Schedule
 * @property {string} id
 * @property {keyof typeof TONES} state
 * @property {string} toId
 * @property {string} amount
 * @property {string} [memo]
 * @property {string | null} pattern
 * @property {number | null} every
 * @property {string} tz
 * @property {boolean} paused
 * @property {boolean} byCard
 * @property {string[]} nextRuns
 * @property {{ at: string, state: string | null, code: string | null } | null} lastRun
 */

export function schedulesView() {
  const list = panel(
    async () => withNames(await loadSchedules(), (schedule) => schedule.toId),
    (schedules) =>
      schedules.length > 0
        ? rows(schedules.map(row))
        : empty('calendar', t('No schedules'), t('Pay rent or wages without having to remember.')),
  );
  const add = async () => askForSchedule((await loadSchedules()).map(({ id }) => id));
  return card(
    t('Repeating payments'),
    list,
    button(t('New schedule'), add, 'button small primary'),
  );
}

export async function loadSchedules() {
  /** @type {{ schedules: Schedule[] }} */
  const { schedules } = await api.call('GET', '/api/schedules');
  return schedules;
}

/** @param {Schedule & { name: string }} schedule */
function row(schedule) {
  const { id, name, state, amount, pattern, every, tz, paused, byCard, nextRuns, lastRun } =
    schedule;
  const path = url`/api/schedules/${id}`;
  // A PUT replaces every field, so it starts from what the server has now.
  async function togglePause() {
    /** @type {Schedule} */
    const current = await api.call('GET', path);
    await api.call('PUT', path, { ...current, paused: !paused });
    refresh();
  }
  const remove = () =>
    confirmThen(t('Delete this schedule?'), t('It makes no more runs.'), t('Delete schedule'), () =>
      api.call('DELETE', path),
    );
  const rhythm = pattern
    ? describePattern(pattern, tz)
    : t('Every {time}', { time: duration(every ?? 0) });
  return {
    lead: emblem('calendar', TONES[state]),
    title: [id, ' ', badge(STATES[state], TONES[state])],
    detail: [
      memoLine(schedule.memo),
      h('div', '', phrase('To {name}', { name }), ` · ${rhythm}`),
      ...nextRuns
        .map(dateTime)
        .map((date, i) =>
          h('div', '', i === 0 ? t('Next: {date}', { date }) : t('Then: {date}', { date })),
        ),
      lastRun &&
        h('div', '', t('Last: {date}.', { date: dateTime(lastRun.at) }), ' ', result(lastRun)),
    ],
    end: coins(amount),
    actions: [
      state !== 'ended' &&
        !byCard &&
        button(paused ? t('Resume') : t('Pause'), togglePause, 'button small'),
      button(t('Delete'), remove, 'button small danger'),
    ],
  };
}

/** @param {NonNullable<Schedule['lastRun']>} run */
function result({ state, code }) {
  if (code) return explain({ code });
  return state && (state === 'done' ? t('It was paid.') : t('It is not paid yet.'));
}
