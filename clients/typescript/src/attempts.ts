import { type CoinError, OutcomeUnknownError, RefusedError, UnavailableError } from './errors.js';
import type { Schemas } from './types.js';

const FIRST_PAUSE_MS = 100;
const LONGEST_PAUSE_MS = 5000;
const PASSING_LIMITS = ['RATE_LIMIT_EXCEEDED', 'QUEUE_FULL', 'TOO_MANY_PENDING', 'OTHER'];
const NEVER_CONNECTED = ['ECONNREFUSED', 'ENOTFOUND', 'EAI_AGAIN', 'UND_ERR_CONNECT_TIMEOUT'];

export interface Success {
  body: unknown;
  txId: string | null;
}

interface Setback {
  error: CoinError;
  /** Whether another attempt may fare better. */
  passing?: boolean;
  /** Whether the request may have taken effect. */
  doubtful?: boolean;
  /** Whether it is the payment's own result, which also settles what became of earlier attempts. */
  recorded?: boolean;
  retryAfterMs?: number;
}

export interface Limits {
  key: string | undefined;
  /** On the clock of `performance.now()`. */
  deadline: number;
  signal: AbortSignal | undefined;
}

/** Sends one request until the bank has answered it or time is up, and knows what is in doubt. */
export async function persist(send: () => Promise<Response>, limits: Limits): Promise<Success> {
  const { key, deadline, signal } = limits;
  if (performance.now() >= deadline) {
    throw new UnavailableError('Earlier calls took so long that this one was not sent.');
  }
  let inDoubt = false;
  for (let pauseMs = FIRST_PAUSE_MS; ; pauseMs = Math.min(2 * pauseMs, LONGEST_PAUSE_MS)) {
    const outcome = await send().then(judge).catch(unanswered);
    signal?.throwIfAborted();
    if ('body' in outcome) return outcome;
    if (outcome.recorded) throw outcome.error;
    inDoubt ||= Boolean(outcome.doubtful);
    const waitMs = (outcome.retryAfterMs ?? 0) + (pauseMs * (1 + Math.random())) / 2;
    if (!outcome.passing || performance.now() + waitMs >= deadline) {
      throw inDoubt && key ? new OutcomeUnknownError(key, outcome.error) : outcome.error;
    }
    await pause(waitMs, signal);
  }
}

export async function pause(ms: number, signal?: AbortSignal): Promise<void> {
  signal?.throwIfAborted();
  await new Promise<void>((resolve) => {
    const end = () => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', end);
      resolve();
    };
    const timer = setTimeout(end, ms);
    signal?.addEventListener('abort', end);
  });
  signal?.throwIfAborted();
}

async function judge(response: Response): Promise<Success | Setback> {
  const { status, headers } = response;
  const body = parse(await response.text());
  const txId = headers.get('X-Tx-Id');
  if (status === 200 && body && !body.code) return { body, txId };

  const { code = 'OTHER', message = `The answer was HTTP ${status}.` } = body ?? {};
  const retryAfterMs = secondsOrDate(headers.get('Retry-After') ?? '');
  if (status >= 500 || status === 408 || (response.ok && code === 'OTHER')) {
    return { error: new UnavailableError(message), passing: true, doubtful: true, retryAfterMs };
  }
  const error = new RefusedError(message, code, status, retryAfterMs);
  const passing = status === 429 && PASSING_LIMITS.includes(code);
  return { error, passing, recorded: txId !== null, retryAfterMs };
}

/** Node says why a connection failed. A browser does not, so there every failure leaves doubt. */
function unanswered(cause: Error & { cause?: { code?: string } }): Setback {
  const reason = cause.cause?.code ?? cause.message;
  const error = new UnavailableError(`The bank did not answer: ${reason}`, { cause });
  return { error, passing: true, doubtful: !NEVER_CONNECTED.includes(reason) };
}

/** Two replies give coins as bare numbers, which are quoted before a float can round them. */
function parse(text: string): Partial<Schemas['Failure']> | undefined {
  try {
    const body = JSON.parse(text.replace(/([{,]"(?:coins|claimed)":)([\d.]+)/g, '$1"$2"'));
    return body?.constructor === Object ? body : undefined;
  } catch {
    return undefined;
  }
}

function secondsOrDate(value: string): number | undefined {
  const ms = /^\d+$/.test(value) ? Number(value) * 1000 : Date.parse(value) - Date.now();
  return Number.isNaN(ms) ? undefined : Math.max(0, ms);
}
