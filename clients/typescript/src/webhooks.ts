import { exact, type Schemas, type WebhookEvent } from './types.js';

const TOLERANCE_MS = 300_000;
const HMAC = { name: 'HMAC', hash: 'SHA-256' };
const SIGNATURE = /(?<=(?:^| )v1,)[A-Za-z0-9+/]{43}=(?= |$)/g;

/** The headers of a Fetch request, or of Node's. */
export type WebhookHeaders = Headers | Record<string, string | string[] | undefined>;

/**
 * Checks that a request to your webhook came from the bank, as Standard Webhooks specifies. An
 * event can arrive twice, so keep its id.
 *
 * @param secret what the bank showed when the webhook was made
 * @param body as it arrived, before any JSON parser
 * @returns the event, or null if the request is forged, altered or more than five minutes off
 */
export async function verifyWebhook(
  secret: string,
  headers: WebhookHeaders,
  body: string | Uint8Array,
): Promise<WebhookEvent | null> {
  const raw = bytesOf(secret.trim().replace(/^whsec_/, ''));
  const key = await crypto.subtle.importKey('raw', raw, HMAC, false, ['verify']);
  const text = typeof body === 'string' ? body : new TextDecoder().decode(body);
  const time = header(headers, 'webhook-timestamp');
  if (!(Math.abs(Date.now() - Number(time) * 1000) <= TOLERANCE_MS)) return null;

  const signed = new TextEncoder().encode(`${header(headers, 'webhook-id')}.${time}.${text}`);
  for (const signature of header(headers, 'webhook-signature').match(SIGNATURE) ?? []) {
    if (await crypto.subtle.verify(HMAC, key, bytesOf(signature), signed)) {
      const event: Schemas['Event'] = JSON.parse(text).data;
      delete event.amountSats; // A float may have rounded it.
      return exact(event, 'amount');
    }
  }
  return null;
}

function header(headers: WebhookHeaders, name: string): string {
  return String((headers instanceof Headers ? headers.get(name) : headers[name]) ?? '');
}

function bytesOf(base64: string): Uint8Array<ArrayBuffer> {
  return Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
}
