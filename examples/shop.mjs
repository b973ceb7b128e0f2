// A shop that sells one item through the bank's checkout, and refunds it. See docs/take-a-payment.md.
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { CoinClient, RefusedError } from 'coin-ledger-client';

const { COIN_URL = 'http://127.0.0.1:26450', COIN_CARD, PORT = '8080' } = process.env;
if (!COIN_CARD) throw new Error('Set COIN_CARD to a limited card that may receive and pay.');
const bank = new CoinClient({ url: COIN_URL, card: COIN_CARD });
const item = { name: 'Treasure map', price: '0.0005', secret: 'Dig under the old oak.' };

/** @typedef {{ billId: string, refunded: boolean }} Order */
/** A real shop keeps these in its database. @type {Map<string, Order>} */
const orders = new Map();

const server = createServer().listen(Number(PORT), '127.0.0.1');
await once(server, 'listening');
const { port } = /** @type {import('node:net').AddressInfo} */ (server.address());
const home = `http://127.0.0.1:${port}`;

async function buy() {
  const id = randomUUID();
  const bill = await bank.bills.create({
    amount: item.price,
    memo: item.name,
    reference: id,
    returnUrl: `${home}/orders/${id}`,
    expiresInMs: 30 * 60_000,
    key: id,
  });
  orders.set(id, { billId: bill.billId, refunded: false });
  return bill.url;
}

/** Coming back from the checkout proves nothing, so it asks the bank. @param {Order} order */
async function show(order) {
  if (order.refunded) return '<p>Refunded.</p>';
  const { status } = await bank.bills.get(order.billId);
  if (status !== 'paid') return `<p>Not paid: the bill is ${status}.</p>`;
  return `<p>Paid. ${item.secret}</p><form method="post"><button>Refund</button></form>`;
}

/** The bank never gives back more than was paid, so this is safe to repeat. @param {Order} order */
async function refund(order) {
  const { txId } = await bank.bills.get(order.billId);
  if (!txId) return;
  await bank.refund(txId, { memo: `Refund: ${item.name}` }).catch((error) => {
    if (!(error instanceof RefusedError && error.code === 'ALREADY_REFUNDED')) throw error;
  });
  order.refunded = true;
}

/** @param {string} body */
const page = (body) => `<!doctype html><html lang="en"><meta charset="utf-8">
  <meta name="viewport" content="width=device-width"><link rel="icon" href="data:,">
  <title>Shop</title><h1>${item.name}</h1>${body}`;

server.on('request', async ({ method, url = '/' }, response) => {
  const say = (status = 200, body = '') =>
    response.writeHead(status, { 'Content-Type': 'text/html' }).end(page(body));
  const go = (to = '/') => response.writeHead(303, { Location: to }).end();
  const order = orders.get(/^\/orders\/([\w-]+)/.exec(url)?.[1] ?? '');
  try {
    if (order && method === 'POST') await refund(order).then(() => go(url));
    else if (order) say(200, await show(order));
    else if (url !== '/') say(404, '<p>There is no such order.</p>');
    else if (method === 'POST') go(await buy());
    else say(200, `<p>${item.price} coins</p><form method="post"><button>Buy</button></form>`);
  } catch (error) {
    console.error(error);
    say(502, '<p>The bank did not confirm that. It is safe to try again.</p>');
  }
});
console.log(`The shop is at ${home}`);
