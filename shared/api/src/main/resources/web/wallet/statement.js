/** @import { Line } from './transactions.js' */
import { DECIMAL_SIGN } from '../common/amounts.js';
import { Failure } from '../common/http.js';
import { t } from '../common/language.js';
import { localInput, SECOND, sleep } from '../common/times.js';
import { download } from './download.js';
import { loadHistory, titleOf } from './transactions.js';

/** Excel reads a file as UTF-8 only if it starts with this. */
const BYTE_ORDER_MARK = '\uFEFF';

/** A spreadsheet that writes decimals with a comma splits cells at a semicolon. */
const SEPARATOR = DECIMAL_SIGN === ',' ? ';' : ',';
const HEADER = [
  t('Date'),
  t('Transaction'),
  t('Account'),
  t('Name'),
  t('Paid in'),
  t('Paid out'),
  t('Memo'),
];
const MAX_RETRIES = 60;

/** Where a formula could start, if a spreadsheet were to split cells at the other separator. */
const FORMULA = /(^|[,;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])/g;

/**
 * Saves all that a search finds. Unlike the API's statement it has names, amounts in the browser's
 * locale, and no limit on rows.
 * @param {Record<string, string>} search
 */
export async function downloadStatement(search) {
  const records = [HEADER.join(SEPARATOR)];
  /** @type {string | null} */
  let cursor = '';
  while (cursor !== null) {
    const { items, next } = await withinRate(cursor, search);
    records.push(...items.map(record));
    cursor = next;
  }
  const file = new Blob([BYTE_ORDER_MARK, records.join('\r\n'), '\r\n'], { type: 'text/csv' });
  download(`${t('statement')}-${localInput(Date.now()).slice(0, 10)}.csv`, file);
}

/** @param {Line} line */
function record(line) {
  const { date, id, other, incoming, memo } = line;
  const amount = line.amount.replace('.', DECIMAL_SIGN);
  const amounts = incoming ? [amount, ''] : ['', amount];
  const cells = [date, text(id), text(other), text(titleOf(line)), ...amounts, memo && text(memo)];
  return cells.join(SEPARATOR);
}

/**
 * An apostrophe keeps a cell from being run as a formula, or rounded as a number.
 * @param {string} value
 */
function text(value) {
  const inert = /^\d+$/.test(value) ? `'${value}` : value.replace(FORMULA, "$1'");
  return `"${inert.replaceAll('"', '""')}"`;
}

/**
 * A long history can outrun the rate limit.
 * @param {string} cursor
 * @param {Record<string, string>} search
 * @returns {ReturnType<typeof loadHistory>}
 */
async function withinRate(cursor, search) {
  for (let retries = 0; ; retries++) {
    try {
      return await loadHistory(cursor, search);
    } catch (error) {
      if (!(error instanceof Failure) || error.status !== 429 || retries === MAX_RETRIES)
        throw error;
      await sleep(SECOND);
    }
  }
}
