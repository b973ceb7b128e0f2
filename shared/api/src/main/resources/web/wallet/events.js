import { t } from '../common/language.js';

/** @type {Record<string, string>} */
export const EVENT_NAMES = {
  'payment.received': t('Payment received'),
  'payment.sent': t('Payment sent'),
  'payment.refused': t('Payment refused'),
  'payment.cancelled': t('Payment cancelled'),
  'payment.promoted': t('Payment run early'),
  'bill.created': t('Bill created'),
  'bill.paid': t('Bill paid'),
  'hold.created': t('Coins on hold'),
  'hold.released': t('Hold ended'),
  'schedule.failed': t('Schedule failed'),
  'webhook.disabled': t('Webhook disabled'),
  'account.frozen': t('Account frozen'),
  'account.unfrozen': t('Account unfrozen'),
  'account.secured': t('Account secured'),
  'link.issued': t('Login link made'),
};
