import { url } from '../common/http.js';
import { card } from '../common/widgets.js';
import { operationList, stateTabs } from './operation-list.js';
import { paymentView } from './payment.js';

/** @param {URLSearchParams} query */
export function paymentsView(query) {
  const id = query.get('id');
  if (id) return paymentView(id);
  const state = query.get('state') || 'done';
  return card('By state', [
    stateTabs('#/payments?', state === 'done' ? '' : state, 'Done'),
    operationList(url`state=${state}`),
  ]);
}
