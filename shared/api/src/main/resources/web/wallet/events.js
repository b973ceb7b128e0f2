import { t } from '../common/language.js';

/** @type {Record<string, string>} */
export const EVENT_NAMES = {
  'payment.received': t('Payment received'),
  'payment.sent': t('Payment sent'),
  'payment.refused': t('Payment refused'),
  'bill.created': t('Bill created'),
  'bill.paid': t('Bill paid'),
  'schedule.failed': t('Schedule failed'),
  'webhook.disabled': t('Webhook disabled'),
};
