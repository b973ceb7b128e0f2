// What the tests share. TypeScriptClientTest starts the bank and the proxy, and then runs them.
import { randomUUID } from 'node:crypto';
import { CoinClient } from 'coin-ledger-client';

export const { BANK = '', PROXY, ADMIN_TOKEN = '' } = process.env;
export const PASSWORD = 'correct horse';

/** Goes around the client and the proxy. @param {string} path @param {string} token */
export async function post(path, token, body = {}) {
  const headers = { Authorization: `Bearer ${token}` };
  const reply = await fetch(BANK + path, { method: 'POST', headers, body: JSON.stringify(body) });
  if (!reply.ok) throw new Error(await reply.text());
  return reply.json();
}

/** @param {string} [coins] */
export async function player(coins) {
  const name = randomUUID();
  const { userId, sessionId } = await post('/api/register', '', {
    username: name,
    password: PASSWORD,
  });
  const { cardCode } = await post('/api/card', sessionId);
  if (coins) await post('/api/admin/mint', ADMIN_TOKEN, { toId: userId, amount: coins });
  const direct = new CoinClient({ url: BANK, session: sessionId });
  return {
    name,
    id: String(userId),
    session: String(sessionId),
    direct,
    balance: async () => `${(await direct.account()).balance}`,
    /** A client with the card, behind one of the proxy's faults. @param {string} fault */
    behind: (fault, patienceMs = 180_000) =>
      new CoinClient({ url: `${PROXY}/${fault}`, card: cardCode, patienceMs }),
  };
}

/** @template T @param {AsyncIterable<T>} items */
export async function all(items) {
  const list = [];
  for await (const item of items) list.push(item);
  return list;
}
