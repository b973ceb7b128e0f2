/** @import { DeadLetter } from './replies.js' */
import { count } from '../common/amounts.js';
import { Failure, url } from '../common/http.js';
import { refresh } from '../common/panels.js';
import { toast } from '../common/toast.js';
import { api } from './api.js';
import { askWhy } from './reasons.js';

const PATH = '/api/admin/queue/dead';

/** One confirmation covers about this many, so that it comes soon. */
const MAX_GATHERED = 500;

/** Few enough to be discarded well within a request's time. */
const DISCARDS_PER_REQUEST = 20;

/**
 * @param {string} filter
 * @param {string} cursor
 * @returns {Promise<{ deadLetters: DeadLetter[], nextCursor: string | null }>}
 */
export function deadLetters(filter, cursor) {
  return api.call('GET', PATH + url`?q=${filter}&cursor=${cursor}`);
}

/**
 * The ids of the oldest letters that match, from all pages.
 * @param {string} filter
 */
export async function gather(filter) {
  const ids = [];
  /** @type {string | null} */
  let cursor = '';
  while (cursor !== null && ids.length < MAX_GATHERED) {
    const page = await deadLetters(filter, cursor);
    ids.push(...page.deadLetters.map(({ txId }) => txId));
    cursor = page.nextCursor;
  }
  return ids;
}

/** @param {string[]} txIds */
export async function retry(txIds) {
  let retried = 0;
  for (const txId of txIds) {
    try {
      await api.call('POST', PATH + url`/${txId}/retry`);
      retried++;
    } catch (error) {
      // It is dead no longer, or is a message that could not be read.
      if (!(error instanceof Failure && error.status === 404)) throw error;
    }
  }
  report(retried);
}

export async function retryAll() {
  /** @type {{ retried: number }} */
  const { retried } = await api.call('POST', `${PATH}/retry`);
  report(retried);
}

/** @param {string[]} txIds */
export function askToDiscard(txIds) {
  if (txIds.length === 0) throw new Error('There is nothing to discard.');
  const one = txIds.length === 1;
  const question = {
    title: one ? 'Discard this dead letter?' : `Discard ${count(txIds.length)} dead letters?`,
    subject: null,
    consequence: one ? 'It never runs, and moves no coins.' : 'They never run, and move no coins.',
    action: one ? 'Discard it' : 'Discard them',
    takes: true,
  };
  askWhy(question, async (reason) => {
    let total = 0;
    for (let start = 0; start < txIds.length; start += DISCARDS_PER_REQUEST) {
      const body = { txIds: txIds.slice(start, start + DISCARDS_PER_REQUEST), reason };
      /** @type {{ discarded: number }} */
      const { discarded } = await api.call('POST', `${PATH}/discard`, body);
      total += discarded;
    }
    toast(`${count(total)} discarded.`);
  });
}

/** @param {number} retried */
function report(retried) {
  toast(`${count(retried)} sent back to the queue.`);
  refresh();
}
