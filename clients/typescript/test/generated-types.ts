// Only compiled. It holds what openapi-typescript makes of openapi.yaml with its defaults.
import type { paths } from 'coin-ledger-client';

type Body<Path extends keyof paths> = paths[Path] extends {
  post: { requestBody: { content: { 'application/json': infer Json } } };
}
  ? Json
  : never;

export const transfer: Body<'/api/transfer'> = { toId: '42', amount: '1.5' };
export const hold: Body<'/api/holds'> = { toId: '42', amount: '1.5' };
export const mint: Body<'/api/admin/mint'> = { toId: '42', amount: '1.5' };
export const webhook: Body<'/api/webhooks'> = { url: 'https://shop.example/' };
export const preview: Body<'/api/schedules/preview'> = { pattern: '0 9 * * *' };

// @ts-expect-error: the amount is required.
export const incomplete: Body<'/api/transfer'> = { toId: '42' };
