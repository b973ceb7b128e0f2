/** @import { Values } from '../common/forms.js' */
import { parseAmount } from '../common/amounts.js';
import { bigAmount } from '../common/checkout.js';
import { confirmThen, openDialog } from '../common/dialogs.js';
import { h } from '../common/dom.js';
import { amountField, choice, field, form } from '../common/forms.js';
import { hasCode, url } from '../common/http.js';
import { speaksEnglish, t } from '../common/language.js';
import { visible } from '../common/pasted.js';
import { dateTime } from '../common/times.js';
import { facts } from '../common/widgets.js';
import { api } from './api.js';
import { memoField, memoOf } from './memos.js';
import { accountOf, personField, recipientSummary } from './recipients.js';

const LOCAL_ZONE = Intl.DateTimeFormat().resolvedOptions().timeZone;
const PATTERNS = {
  [t('Mondays at 9:00')]: '0 9 * * 1',
  [t('Daily at 9:00')]: '0 9 * * *',
  [t('Monthly on the 1st at 9:00')]: '0 9 1 * *',
  [t('Hourly')]: '0 * * * *',
};

/**
 * @param {string} pattern
 * @param {string} zone
 */
export function describePattern(pattern, zone) {
  const words = Object.entries(PATTERNS).find(([, cron]) => cron === pattern)?.[0] ?? pattern;
  return zone === LOCAL_ZONE ? words : `${words} (${zone})`;
}

/** @param {string[]} takenNames which a new schedule would overwrite */
export function askForSchedule(takenNames) {
  const repeat = choice(t('Repeat'), 'preset', { ...PATTERNS, [t('By a cron pattern')]: '' });
  const cron = field(
    t('Cron pattern'),
    { name: 'pattern', required: false, placeholder: '30 18 * * 5' },
    t('Minute, hour, day of the month, month, day of the week.'),
  );
  cron.hidden = true;
  repeat.addEventListener('change', () => {
    cron.hidden = repeat.querySelector('select')?.value !== '';
  });
  openDialog(
    t('New schedule'),
    form(
      t('Review schedule'),
      (values) => review(values, takenNames),
      field(t('Name'), { name: 'name', placeholder: t('rent'), maxlength: 64 }),
      personField(t('To')),
      amountField(t('Amount')),
      memoField(),
      repeat,
      cron,
      field(t('Until (optional)'), { name: 'endDate', type: 'datetime-local', required: false }),
    ),
  );
}

/**
 * @param {Values} values
 * @param {string[]} takenNames
 */
async function review(values, takenNames) {
  const name = idFrom(values.text('name'));
  if (!/^\w[\w.:-]*$/.test(name)) throw new Error(t('Name it with the letters A to Z and digits.'));
  if (takenNames.includes(name)) throw new Error(t('You have a schedule of that name already.'));
  const toId = await accountOf(values.text('account'));
  const amount = parseAmount(values.text('amount'));
  const memo = memoOf(values);
  const endDate = values.future('endDate');
  const timing = { pattern: values.text('preset') || values.text('pattern'), tz: LOCAL_ZONE };
  const runs = await preview(timing);
  const firstRuns = runs.filter((run) => !endDate || Date.parse(run) <= Date.parse(endDate));
  if (firstRuns.length === 0) throw new Error(t('This schedule would never run.'));
  const summary = [
    bigAmount(amount),
    ...(await recipientSummary(toId, memo)),
    facts({
      [t('Name')]: name,
      [t('Repeat')]: describePattern(timing.pattern, timing.tz),
      [t('First runs')]: firstRuns.map((run) => h('div', '', dateTime(run))),
    }),
  ];
  confirmThen(t('Confirm schedule'), summary, t('Start schedule'), () =>
    api.call('PUT', url`/api/schedules/${name}`, { toId, amount, memo, endDate, ...timing }),
  );
}

/** @param {string} name which as an id can have no space or accent */
function idFrom(name) {
  return visible(name).normalize('NFD').replace(/\p{M}/gu, '').replaceAll(' ', '-');
}

/** @param {{ pattern: string, tz: string }} timing */
async function preview(timing) {
  try {
    /** @type {{ runs: string[] }} */
    const { runs } = await api.call('POST', '/api/schedules/preview', { ...timing, count: 3 });
    return runs;
  } catch (error) {
    if (speaksEnglish() || !hasCode(error, 'INVALID_FIELD', 'MISSING_FIELD')) throw error;
    const words = t('That is not a cron pattern. For Fridays at 18:30, write 30 18 * * 5.');
    throw new Error(words, { cause: error });
  }
}
