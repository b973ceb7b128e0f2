import assert from 'node:assert/strict';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { test } from 'node:test';
import { Amount, CoinClient, verifyWebhook } from 'coin-ledger-client';
import { all, BANK, PASSWORD, player, post, PROXY } from './bank.mjs';

const MEMO = 'Pão {"coins":1} \\ 🥖';

test('an amount is exact or refused', () => {
  assert.equal(Amount.of('0.29').sats, 29_000_000n);
  assert.equal(JSON.stringify(Amount.of('0.1').times(3).minus('0.00000001')), '"0.29999999"');
  assert.equal(Amount.of('9').compare('10'), -1);
  for (const bad of ['', '-1', '1,000', '1e3', ' 1', '0.123456789', '92233720368.54775808']) {
    assert.throws(() => Amount.of(bad), RangeError);
  }
  // @ts-expect-error: a number may have been rounded already.
  assert.throws(() => Amount.of(0.1), TypeError);
});

test('a slip is refused before anything is sent', async () => {
  const client = new CoinClient({ url: BANK });
  // @ts-expect-error: it is called key.
  await assert.rejects(client.pay({ toId: '7', amount: '1', idempotencyKey: 'a' }), /no option/);
  // @ts-expect-error: it would refund everything.
  await assert.rejects(client.refund('id', Amount.of('1')), /no option/);
  await assert.rejects(client.claim({ key: '' }), TypeError);
  assert.throws(() => new CoinClient({ url: 'bank.example' }), TypeError);
});

test('pays by name, claims and reads history with exact amounts', async () => {
  const [ada, bob] = [await player('90000000000.00000003'), await player()];
  const payee = bob.behind('lossy');
  const payer = await payee.logIn(ada.name, PASSWORD);
  const payment = { toName: bob.name, amount: Amount.ofSats(1n), memo: MEMO, key: 'prize 1' };

  const { txId } = await payer.pay(payment);
  assert.deepEqual(await payer.pay(payment), { txId });
  assert.equal(`${(await payer.account()).balance}`, '90000000000.00000002');
  const claimed = await payee.claim();
  assert.deepEqual((await payee.account()).balance, claimed.plus('0.00000001'));
  await assert.rejects(bob.direct.claim(), { code: 'COOLDOWN_ACTIVE' });
  await assert.rejects(bob.direct.logIn(ada.name, 'wrong'), { code: 'WRONG_CREDENTIALS' });

  const rows = await all(payer.history({ with: bob.id, since: new Date(Date.now() - 3_600_000) }));
  assert.deepEqual(
    rows.map((row) => [row.txId, row.fromId, row.amount.sats, row.memo]),
    [[txId, ada.id, 1n, MEMO]],
  );
});

test('a shop bills, waits, refunds and ends holds', async () => {
  const [ada, owner] = [await player('10'), await player()];
  const shop = owner.behind('lossy');
  const buyer = shop.withSession(ada.session);
  const order = { amount: '3', memo: MEMO, reference: '17', expiresInMs: 3_600_000 };

  const { billId } = await shop.bills.create(order);
  assert.equal((await shop.bills.wait(billId, { timeoutMs: 50 })).status, 'open');
  await assert.rejects(shop.bills.wait(billId, { signal: AbortSignal.timeout(50) }), {
    name: 'TimeoutError',
  });
  const [bill, { txId }] = await Promise.all([shop.bills.wait(billId), buyer.bills.pay(billId)]);
  assert.deepEqual([bill.status, bill.txId, bill.reference], ['paid', txId, '17']);
  await shop.refund(txId, { amount: '1' });
  assert.equal(await ada.balance(), '8.00000000');
  await shop.refund(txId);
  const unwanted = await buyer.bills.create(order);
  assert.equal((await buyer.bills.cancel(unwanted.billId)).status, 'cancelled');

  const won = await buyer.holds.place({ toId: owner.id, amount: '4', expiresInMs: 3_600_000 });
  const lost = await buyer.holds.place({ toId: owner.id, amount: '4' });
  await shop.holds.capture(won.holdId, { amount: '2.5' });
  await shop.holds.release(lost.holdId);
  assert.deepEqual((await shop.holds.get(won.holdId)).captured, Amount.of('2.5'));
  assert.deepEqual((await all(buyer.holds.list())).map((hold) => hold.status).sort(), [
    'captured',
    'released',
  ]);
  assert.equal(await ada.balance(), '7.50000000');
});

test('an app gets the card that the player grants', async () => {
  const ada = await player('10');
  const app = new CoinClient({ url: `${PROXY}/hasty` });
  const wanted = await app.connect({ name: 'Tips', scopes: ['pay'], dailyLimit: '5' });
  const waiting = wanted.waitForCard();
  const unwanted = await app.connect({ name: 'Spam', scopes: ['pay'] });

  await post('/api/connect/deny', ada.session, { userCode: unwanted.userCode });
  await assert.rejects(unwanted.waitForCard(), { code: 'ACCESS_DENIED' });
  await post('/api/connect/approve', ada.session, { userCode: wanted.userCode, dailyLimit: 2 });

  const { cardCode, dailyLimit } = await waiting;
  assert.deepEqual(dailyLimit, Amount.of('2'));
  await assert.rejects(app.withCard(cardCode).pay({ toId: '7', amount: '3' }), {
    code: 'CARD_LIMIT',
  });
});

test('only a fresh and unaltered webhook is believed', async (t) => {
  const [ada, shop] = [await player('5'), await player()];
  const server = createServer().listen(0, '127.0.0.1');
  t.after(() => server.close().closeAllConnections());
  await once(server, 'listening');
  const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
  const { id } = await post('/api/webhooks', shop.session, { url: `http://127.0.0.1:${port}/` });
  const { secret } = await post(`/api/webhooks/${id}/rotate`, shop.session);
  const delivery = once(server, 'request');
  await ada.direct.pay({ toId: shop.id, amount: '1.5', memo: MEMO });
  const [request, response] = await delivery;
  const [{ headers }, body] = [request, await buffer(request)];
  response.end();

  const event = await verifyWebhook(secret, headers, body);
  assert.deepEqual([event?.amount, event?.memo], [Amount.of('1.5'), MEMO]);
  assert.deepEqual(await verifyWebhook(secret, new Headers(headers), `${body}`), event);
  assert.equal(await verifyWebhook(secret, headers, `${body}`.replace('1.5', '9.5')), null);
  assert.equal(await verifyWebhook(secret, {}, body), null);
  assert.equal(await verifyWebhook('whsec_AAAA', headers, body), null);
  const later = Date.now() + 3_600_000;
  t.mock.method(Date, 'now', () => later);
  assert.equal(await verifyWebhook(secret, headers, body), null);
});
