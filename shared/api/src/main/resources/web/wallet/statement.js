/** @import { Line } from './transactions.js' */
import { Failure } from '../common/http.js';
import { SECOND } from '../common/times.js';
import { download } from './download.js';

/** Excel reads a file as UTF-8 only if it starts with this. */
const BYTE_ORDER_MARK = '\uFEFF';
const HEADER = 'Date,Transaction,Account,Name,Paid in,Paid out';
const MAX_RETRIES = 10;

/** Where a formula could start. In some countries a spreadsheet splits cells at a semicolon. */
const FORMULA = /(^|[;\t\r\n])(?=[\s"]*[=+\-@＝＋－＠])/g;

/**
 * Saves the whole history. Each page continues from the last row of the one before, so payments
 * that arrive meanwhile neither repeat a row nor hide one.
 * @param {(before?: string) => Promise<Line[]>} loadOlder
 */
export async function downloadStatement(loadOlder) {
  const records = [HEADER];
  let lines = await loadOlder();
  while (lines.length > 0) {
    records.push(...lines.map(record));
    const oldest = lines.at(-1)?.id;
    lines = await withinRate(() => loadOlder(oldest));
  }
  const file = new Blob([BYTE_ORDER_MARK, records.join('\r\n'), '\r\n'], { type: 'text/csv' });
  download(`statement-${new Date().toISOString().slice(0, 10)}.csv`, file);
}

/** @param {Line} line */
function record({ date, id, other, name, incoming, amount }) {
  const amounts = incoming ? [amount, ''] : ['', amount];
  return [date, text(id), text(other), text(name), ...amounts].join();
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
 * @param {() => Promise<Line[]>} load
 */
async function withinRate(load) {
  for (let retries = 0; ; retries++) {
    try {
      return await load();
    } catch (error) {
      if (!(error instanceof Failure) || error.status !== 429 || retries === MAX_RETRIES)
        throw error;
      await new Promise((resolve) => setTimeout(resolve, SECOND));
    }
  }
}
