/** @import { Account, Party } from './replies.js' */
import { count } from '../common/amounts.js';
import { button, copyable } from '../common/buttons.js';
import { openDialog } from '../common/dialogs.js';
import { h } from '../common/dom.js';
import { url } from '../common/http.js';
import { timeOfDay } from '../common/times.js';
import { facts } from '../common/widgets.js';
import { api } from './api.js';
import { askToBurn, askToMint } from './corrections.js';
import { accountLink } from './names.js';
import { isAtLeast } from './operator.js';
import { askWhy } from './reasons.js';

/** What securing an account ends, by its name in the reply. */
const ENDED = {
  sessions: 'Sessions',
  cards: 'Cards',
  backupCodes: 'Backup codes',
  delayedPayments: 'Delayed payments',
  schedules: 'Schedules',
  webhooks: 'Webhooks',
  mailAddresses: 'Mail addresses',
};

/** @param {Account} account */
export function accountActions(account) {
  const freezing = account.frozen
    ? button('Unfreeze', () => askToUnfreeze(account), 'button small')
    : button('Freeze', () => askToFreeze(account), 'button small danger');
  return [
    ...(isAtLeast('owner')
      ? [
          button('Login link', () => askForLink(account), 'button small'),
          button('Mint', () => askToMint(account.userId), 'button small'),
          button('Burn', () => askToBurn(account.userId), 'button small danger'),
          button('Secure', () => askToSecure(account), 'button small danger'),
        ]
      : []),
    isAtLeast('moderator') && freezing,
  ];
}

/** @param {Party} party */
export function askForLink(party) {
  const question = {
    title: 'Make a login link?',
    subject: subject(party),
    consequence: 'Whoever opens it is logged in to this account, and can set its password.',
    action: 'Make link',
    takes: false,
  };
  askWhy(question, async (reason) => {
    /** @type {{ url: string, expiresAt: string }} */
    const link = await post(party, 'login-link', reason);
    const advice = `It works once, until ${timeOfDay(link.expiresAt)}. Send it in private.`;
    openDialog('Login link', subject(party), copyable(link.url), h('p', 'notice warn', advice));
  });
}

/** @param {Party} party */
function askToFreeze(party) {
  const question = {
    title: 'Freeze this account?',
    subject: subject(party),
    consequence: 'It still receives coins. Its payments are refused, those already queued too.',
    action: 'Freeze account',
    takes: true,
  };
  askWhy(question, (reason) => post(party, 'freeze', reason));
}

/** @param {Party} party */
function askToUnfreeze(party) {
  const question = {
    title: 'Unfreeze this account?',
    subject: subject(party),
    consequence: 'It can pay again. Payments that were refused meanwhile stay refused.',
    action: 'Unfreeze account',
    takes: false,
  };
  askWhy(question, (reason) => post(party, 'unfreeze', reason));
}

/** @param {Party} party */
function askToSecure(party) {
  const question = {
    title: 'Secure this account?',
    subject: subject(party),
    consequence:
      'This ends its password, sessions, cards, backup codes, delayed payments, schedules, ' +
      'webhooks and mail address, for good. The coins stay. Its owner then needs a login link.',
    action: 'Secure account',
    takes: true,
  };
  askWhy(question, async (reason) => {
    /** @type {{ ended: Record<string, number> }} */
    const { ended } = await post(party, 'secure', reason);
    const counts = Object.entries(ENDED).map(([kind, label]) => [label, count(ended[kind] ?? 0)]);
    openDialog(
      'The account is secured',
      h('p', '', 'Its password has ended, and so have these:'),
      facts(Object.fromEntries(counts)),
      button('Make a login link', () => askForLink(party), 'button primary'),
    );
  });
}

/** @param {Party} party */
function subject(party) {
  return facts({ Account: accountLink(party) });
}

/**
 * @template Reply
 * @param {Party} party
 * @param {string} action
 * @param {string | undefined} reason
 * @returns {Promise<Reply>}
 */
function post({ userId }, action, reason) {
  return api.call('POST', url`/api/admin/accounts/${userId}/${action}`, { reason });
}
