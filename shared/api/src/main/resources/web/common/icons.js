import { svg } from './dom.js';

const PATHS = {
  home: 'M4 11l8-7l8 7v9h-5.5v-6h-5v6H4z',
  out: 'M7 17L17 7M9 7h8v8',
  in: 'M17 7L7 17M15 17H7V9',
  clock: 'M12 3a9 9 0 1 0 0 18a9 9 0 0 0 0-18M12 7v5l3 2',
  bill: 'M6 3h12v18l-3-2l-3 2l-3-2l-3 2zM9.5 8h5M9.5 12h5',
  calendar: 'M4 6h16v14H4zM4 11h16M8 3v5M16 3v5',
  card: 'M3 6h18v13H3zM3 10.5h18M7 15h4',
  bolt: 'M13 3L5 14h6l-1 7l9-11h-6z',
  bell: 'M4 17h16l-2-3v-4a6 6 0 0 0-12 0v4zM10 20.5h4',
  podium: 'M9 20V5h6v15M3 20v-9h6M15 14h6v6H3',
  person: 'M12 4a4 4 0 1 0 0 8a4 4 0 0 0 0-8M5 21a7 5.5 0 0 1 14 0',
  menu: 'M4 7h16M4 12h16M4 17h16',
  close: 'M6 6l12 12M18 6L6 18',
  check: 'M5 13l4.5 4.5L19 7',
  warning: 'M12 4l9.5 16h-19zM12 10v4.5M12 17.3v.2',
  coin: 'M5 7a7 3 0 1 0 14 0A7 3 0 0 0 5 7v10a7 3 0 0 0 14 0V7M5 12a7 3 0 0 0 14 0',
  pulse: 'M3 12h4l3-7l4 14l3-7h4',
  search: 'M10.5 4a6.5 6.5 0 1 0 0 13a6.5 6.5 0 0 0 0-13M15.5 15.5L20 20',
  key: 'M8 12a4 4 0 1 0 0 8a4 4 0 0 0 0-8M11 13l9-9M16 8l3 3',
  lock: 'M5 11h14v9H5zM8 11V8a4 4 0 0 1 8 0v3M12 14.5v2',
  shield: 'M12 3l8 3v6c0 4.5-3.5 7.5-8 9c-4.5-1.5-8-4.5-8-9V6zM9 12l2 2l4-4',
  undo: 'M9 5L4 10l5 5M4 10h10a5 5 0 0 1 0 10h-3',
  link: 'M10 14l4-4M11 7l2-2a4.2 4.2 0 0 1 6 6l-2 2M13 17l-2 2a4.2 4.2 0 0 1-6-6l2-2',
  leave: 'M10 4H5v16h5M10 12h10M16 8l4 4l-4 4',
};

/** @typedef {keyof typeof PATHS} Icon */

/** @param {Icon} name */
export function icon(name) {
  const attributes = { class: 'icon', viewBox: '0 0 24 24', 'aria-hidden': 'true' };
  return svg('svg', attributes, svg('path', { d: PATHS[name] }));
}
