import { h } from '../common/dom.js';
import { phrase, t } from '../common/language.js';
import { panel } from '../common/panels.js';
import { loadMe } from './me.js';

/** Stands above every view of a frozen account. */
export function frozenBanner() {
  async function load() {
    const { frozen, frozenReason } = await loadMe();
    return { frozen, reason: frozenReason };
  }
  const banner = panel(
    load,
    ({ frozen, reason }) =>
      frozen &&
      h(
        'div',
        'frozen notice warn',
        h('strong', '', t('An operator has frozen your account.')),
        reason && h('p', '', phrase('Reason: {reason}', { reason })),
        h('p', '', t('You can still be paid, but no coins can leave. Ask the bank’s operators.')),
      ),
  );
  banner.classList.add('banner');
  return banner;
}
