/** @import { State, Transaction } from '../common/replies.js' */
/** @import { Tone } from '../common/widgets.js' */
import { badge } from '../common/widgets.js';

/** @type {{ state: State, label: string, tone: Tone, final: boolean }[]} */
export const STATES = [
  { state: 'queued', label: 'Queued', tone: 'warn', final: false },
  { state: 'delayed', label: 'Delayed', tone: 'plain', final: false },
  { state: 'done', label: 'Done', tone: 'good', final: true },
  { state: 'refused', label: 'Refused', tone: 'warn', final: true },
  { state: 'cancelled', label: 'Cancelled', tone: 'plain', final: true },
  { state: 'dead', label: 'Dead', tone: 'bad', final: false },
];

/** @param {State} state */
export function stateBadge(state) {
  return badge(state, STATES.find((entry) => entry.state === state)?.tone);
}

/** @param {Transaction} row */
export function refundBadge({ amount, refunded }) {
  return refunded && badge(refunded === amount ? 'given back' : 'partly given back');
}
