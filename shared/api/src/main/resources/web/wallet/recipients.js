/** @import { Attributes } from '../common/dom.js' */
import { h } from '../common/dom.js';
import { field } from '../common/forms.js';
import { hasCode, url } from '../common/http.js';
import { parseAccountId } from '../common/ids.js';
import { t } from '../common/language.js';
import { pastedCode, visible } from '../common/pasted.js';
import { facts } from '../common/widgets.js';
import { api } from './api.js';
import { myId } from './me.js';
import { lookUp, party } from './names.js';

/**
 * @param {string} label
 * @param {Attributes} [attributes]
 * @param {string} [hint]
 */
export function personField(label, attributes, hint) {
  const defaults = { name: 'account', placeholder: t('Username or account number') };
  return field(label, { ...defaults, ...attributes }, hint);
}

/**
 * The account that a name or a number means. Digits are always a number, or anybody could catch an
 * account's payments by taking its number as a name. An @ before them makes them a name.
 * @param {string} typed
 */
export async function accountOf(typed) {
  if (/^\d*$/.test(pastedCode(typed))) return parseAccountId(typed);
  const name = visible(typed);
  try {
    return await named(name);
  } catch (error) {
    if (hasCode(error, 'ACCOUNT_NOT_FOUND') && /^@./.test(name)) return named(name.slice(1));
    throw error;
  }
}

/** @param {string} name */
async function named(name) {
  /** @type {{ accounts: [{ userId: string }] }} */
  const { accounts } = await api.call('GET', url`/api/names?name=${name}`);
  return accounts[0].userId;
}

/**
 * Names whoever is about to be paid, and warns when nobody can be named.
 * @param {string} id
 * @param {string | null} [memo]
 */
export async function recipientSummary(id, memo) {
  if (id === (await myId())) throw new Error(t('That is your own account.'));
  const names = await lookUp([id]);
  const warning =
    id in names
      ? t('This account has no username. Check the number.')
      : t('No account has this number yet. Coins sent to a mistyped number cannot be got back.');
  return [
    facts({ [t('To')]: party(names, id), [t('Memo')]: memo && h('bdi', '', memo) }),
    !names[id] && h('p', 'notice warn', warning),
  ];
}
