import assert from 'node:assert/strict';
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { test } from 'node:test';
import { Amount, CoinClient, OutcomeUnknownError, UnavailableError } from 'coin-ledger-client';
import { all, player } from './bank.mjs';

const ONE_COIN = { toId: '7', amount: '1' };
const BRIEFLY_MS = 500;

test('each of many payments is made once, though most replies are lost', async () => {
  const count = Number(process.env.PAYMENTS);
  const [ada, bob] = [await player(`${3 * count}`), await player()];
  const client = ada.behind('lossy');

  const receipts = await Promise.all(
    Array.from({ length: count }, () => client.pay({ toId: bob.id, amount: '1' })),
  );

  const rows = await all(bob.direct.history());
  assert.deepEqual(rows.map((row) => row.txId).sort(), receipts.map(({ txId }) => txId).sort());
  assert.equal(await bob.balance(), `${Amount.of('1').times(count)}`);
});

test('an unknown outcome names the key that settles it', async () => {
  const ada = await player('5');
  for (const client of [ada.behind('mute', BRIEFLY_MS), ada.behind('revoked')]) {
    const error = await client.pay(ONE_COIN).catch((thrown) => thrown);
    assert.ok(error instanceof OutcomeUnknownError);
    await ada.direct.pay({ ...ONE_COIN, key: error.key });
  }
  assert.equal(await ada.balance(), '3.00000000');
  await assert.rejects(ada.behind('mute', BRIEFLY_MS).account(), UnavailableError);
});

test('a refusal whose reply was lost is still a refusal', async () => {
  const poor = (await player()).behind('lossy');
  const refusal = { name: 'RefusedError', code: 'INSUFFICIENT_FUNDS' };
  await Promise.all(Array.from({ length: 5 }, () => assert.rejects(poor.pay(ONE_COIN), refusal)));
});

test('Retry-After is waited out, or reported if there is no time for it', async () => {
  const ada = await player('5');
  const start = performance.now();
  await ada.behind('busy').pay(ONE_COIN);
  assert.ok(performance.now() - start > 1000);
  await assert.rejects(ada.behind('busy', BRIEFLY_MS).pay(ONE_COIN), {
    name: 'RefusedError',
    retryAfterMs: 1000,
  });
  assert.equal(await ada.balance(), '4.00000000');
});

test('no connection means no payment', async () => {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  // An open connection keeps the port from others once nothing listens on it.
  const keeper = connect(port, '127.0.0.1');
  await once(server, 'connection');
  server.close();
  const client = new CoinClient({ url: `http://127.0.0.1:${port}`, patienceMs: BRIEFLY_MS });
  await assert.rejects(client.pay(ONE_COIN), UnavailableError).finally(() => keeper.destroy());
});
