import type { components } from './openapi.js';

/** OTHER is a reply from something in front of the bank. */
export type ErrorCode = components['schemas']['Code'] | 'OTHER';

/** Why a call failed. It is one of the three below. */
export abstract class CoinError extends Error {}

/** The bank said no, and this call moved no money. */
export class RefusedError extends CoinError {
  override readonly name = 'RefusedError';

  constructor(
    message: string,
    readonly code: ErrorCode,
    readonly status: number,
    /** How long a limit or a cooldown still lasts. */
    readonly retryAfterMs?: number,
  ) {
    super(message);
  }
}

/** The bank gave no answer in time, and this call moved no money. */
export class UnavailableError extends CoinError {
  override readonly name = 'UnavailableError';
}

/**
 * The call may have taken effect, or may yet. Do not treat it as failed: repeat it with `key`,
 * which gives the outcome and never pays twice.
 */
export class OutcomeUnknownError extends CoinError {
  override readonly name = 'OutcomeUnknownError';

  constructor(
    readonly key: string,
    cause: CoinError,
  ) {
    super(`The outcome is unknown. Repeat the call with the key ${key}`, { cause });
  }
}
