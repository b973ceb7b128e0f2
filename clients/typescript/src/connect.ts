import type { AmountLike } from './amount.js';
import { pause } from './attempts.js';
import { RefusedError } from './errors.js';
import type { Transport } from './transport.js';
import { exact, type GrantedCard, only, optionalCoins, type Schemas, type Scope } from './types.js';

export interface CardRequest {
  /** The app's name, which the player sees. */
  name: string;
  scopes: Scope[];
  dailyLimit?: AmountLike;
  perPaymentLimit?: AmountLike;
}

/** A request for a card that a player has yet to answer. */
export interface Connection {
  /** The page on which the player approves. */
  url: string;
  /** The code that the page shows, for the player to compare. */
  userCode: string;
  expiresAt: string;
  /** The card, or a refusal with ACCESS_DENIED or EXPIRED_TOKEN. */
  waitForCard(options?: { signal?: AbortSignal }): Promise<GrantedCard>;
}

export async function connect(transport: Transport, request: CardRequest): Promise<Connection> {
  only(request, 'name', 'scopes', 'dailyLimit', 'perPaymentLimit');
  const body: Schemas['ConnectRequest'] = {
    ...request,
    dailyLimit: optionalCoins(request.dailyLimit),
    perPaymentLimit: optionalCoins(request.perPaymentLimit),
  };
  const codes = await transport.call<Schemas['ConnectCodes']>({
    method: 'POST',
    path: '/api/connect',
    body,
  });
  const { url, userCode, expiresAt } = codes;
  return {
    url,
    userCode,
    expiresAt,
    waitForCard: (options) => collect(transport, codes, options?.signal),
  };
}

async function collect(
  transport: Transport,
  { deviceCode, interval }: Schemas['ConnectCodes'],
  signal?: AbortSignal,
): Promise<GrantedCard> {
  for (;;) {
    try {
      const card = await transport.call<Schemas['ConnectedCard']>({
        method: 'POST',
        path: '/api/connect/token',
        body: { deviceCode },
        signal,
      });
      return exact(card, 'dailyLimit', 'perPaymentLimit');
    } catch (error) {
      if (!(error instanceof RefusedError && error.code === 'AUTHORIZATION_PENDING')) throw error;
    }
    await pause(interval * 1000, signal);
  }
}
