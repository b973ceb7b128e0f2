import { fill, h, svg } from './dom.js';
import { t } from './language.js';

/** The drawing is this many units wide and high, and stretches to its box. */
const SIZE = 1000;

/** @typedef {{ label: string, value: bigint }} Point */

/**
 * A line chart from zero. The pointer or the arrow keys pick the point that is read out.
 * @param {string} name
 * @param {Point[]} points oldest first
 * @param {(value: bigint) => string} format
 */
export function chart(name, points, format) {
  const peak = points.reduce((most, { value }) => (value > most ? value : most), 0n);
  const last = points.length - 1;
  const places = points.map(({ value }, i) => ({
    x: last === 0 ? SIZE : Math.round((i * SIZE) / last),
    y: SIZE - Number((value * BigInt(SIZE)) / (peak || 1n)),
  }));
  const line = `M${places.map(({ x, y }) => `${x} ${y}`).join('L')}`;
  const dot = svg('path', { class: 'dot' });
  const drawing = svg(
    'svg',
    { viewBox: `0 0 ${SIZE} ${SIZE}`, preserveAspectRatio: 'none', 'aria-hidden': 'true' },
    svg('path', { class: 'grid', d: `M0 0H${SIZE}M0 ${SIZE / 2}H${SIZE}M0 ${SIZE}H${SIZE}` }),
    svg('path', { class: 'area', d: `${line}V${SIZE}H${places[0]?.x}z` }),
    svg('path', { class: 'line', d: line }),
    dot,
  );
  const reading = h('span', { 'aria-live': 'polite' });
  const element = h(
    'figure',
    {
      class: 'chart',
      tabindex: 0,
      'aria-label': t('{name}. The arrow keys read each point.', { name }),
    },
    h('figcaption', 'spread', h('span', '', t('Peak {value}', { value: format(peak) })), reading),
    drawing,
    h('div', 'spread', h('span', '', points[0]?.label), h('span', '', points[last]?.label)),
  );

  let picked = last;
  /** @param {number} index */
  function pick(index) {
    const [point, place] = [points[index], places[index]];
    if (!point || !place) return;
    picked = index;
    dot.setAttribute('d', `M${place.x} ${place.y}h0.01`);
    fill(reading, `${point.label} · `, h('strong', '', format(point.value)));
  }

  drawing.addEventListener('pointermove', ({ clientX }) => {
    const box = drawing.getBoundingClientRect();
    pick(Math.round(((clientX - box.left) / box.width) * last));
  });
  drawing.addEventListener('pointerleave', () => pick(last));
  element.addEventListener('keydown', ({ key }) => {
    if (key === 'ArrowLeft') pick(picked - 1);
    if (key === 'ArrowRight') pick(picked + 1);
  });
  pick(last);
  return element;
}
