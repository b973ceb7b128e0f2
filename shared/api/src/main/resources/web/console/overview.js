import { count } from '../common/amounts.js';
import { chart } from '../common/chart.js';
import { h } from '../common/dom.js';
import { panel } from '../common/panels.js';
import { duration, timeOfDay } from '../common/times.js';
import { badge, card } from '../common/widgets.js';
import { api } from './api.js';
import { queuePanel } from './queue.js';

/**
 * @typedef {object} Minute
 * @property {string} at
 * @property {number} done
 * @property {number} refused
 * @property {number | null} p50Ms
 * @property {number | null} p99Ms
 * @property {number} queued
 * @property {number} oldestAgeMs
 */

export function overviewView() {
  return [
    panel(() => api.call('GET', '/api/admin/health'), health),
    queuePanel(),
    panel(loadMinutes, charts),
  ];
}

/** @param {{ store: string, queue: string, cache: string }} parts */
function health({ store, queue, cache }) {
  const badges = Object.entries({ Store: store, Queue: queue, Cache: cache }).map(([part, state]) =>
    badge(`${part} ${state}`, state === 'up' ? 'good' : state === 'down' ? 'bad' : 'plain'),
  );
  return h('div', 'actions', badges);
}

async function loadMinutes() {
  /** @type {{ minutes: Minute[] }} */
  const { minutes } = await api.call('GET', '/api/admin/stats');
  return minutes;
}

/** @param {Minute[]} minutes */
function charts(minutes) {
  /**
   * @param {string} title
   * @param {string} note
   * @param {(minute: Minute) => number} measure
   * @param {(value: number) => string} format
   */
  function plot(title, note, measure, format) {
    const points = minutes.map((m) => ({ label: timeOfDay(m.at), value: BigInt(measure(m)) }));
    const figure = chart(title, points, (value) => format(Number(value)));
    return card(title, figure, h('small', '', note));
  }
  return [
    h(
      'div',
      'columns',
      plot('Throughput', 'Done and refused, per minute', (m) => m.done + m.refused, count),
      plot('Latency', 'Request to settlement, p99', (m) => m.p99Ms ?? 0, duration),
    ),
    h(
      'div',
      'columns',
      plot('Queue depth', 'Operations waiting', (m) => m.queued, count),
      plot('Queue age', 'Wait of the oldest', (m) => m.oldestAgeMs, duration),
    ),
  ];
}
