import { Amount } from './amount.js';
import type { Transport } from './transport.js';
import type { Account, Schemas } from './types.js';

export async function accountOf(transport: Transport): Promise<Account> {
  const { card } = transport;
  const { userId, coins, cooldownRemainingMs } = await transport.call<Schemas['CardInfo']>(
    card
      ? { method: 'POST', path: '/api/card/info', body: { cardCode: card } }
      : { method: 'GET', path: '/api/me' },
  );
  return { userId, balance: Amount.of(coins), nextClaimInMs: cooldownRemainingMs };
}
