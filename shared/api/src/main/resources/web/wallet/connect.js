/** @import { Terms } from './card-terms.js' */
import { coins, satsOf } from '../common/amounts.js';
import { button } from '../common/buttons.js';
import { fill, h } from '../common/dom.js';
import { field, form } from '../common/forms.js';
import { Failure, url } from '../common/http.js';
import { phrase, t } from '../common/language.js';
import { panel } from '../common/panels.js';
import { pastedCode } from '../common/pasted.js';
import { empty } from '../common/widgets.js';
import { api } from './api.js';
import { termsFields, termsOf } from './card-terms.js';
import { refreshAfterLag } from './just-made.js';

/** @typedef {Terms & { name: string, status: string }} Request */

/**
 * Where a player lets an app have a limited card, or types the code that the app shows.
 * @param {URLSearchParams} query
 */
export function connectView(query) {
  const userCode = pastedCode(query.get('code') ?? '').toUpperCase();
  const element = h('section', 'card narrow stack');

  /** @param {Node} outcome takes the place of the request, which is gone */
  function end(outcome) {
    fill(element, outcome, h('a', { class: 'button', href: '#/cards' }, t('See my cards')));
  }

  const unknown = t('That code is wrong, used or too old. Ask the app for a new one.');
  const draw = (/** @type {Request | null} */ request) =>
    request ? approval(userCode, request, end) : [h('p', 'notice bad', unknown), codeForm()];
  fill(element, userCode ? panel(() => load(userCode), draw) : codeForm());
  return element;
}

function codeForm() {
  return form(
    t('Continue'),
    (values) => location.assign(url`#/connect?code=${values.code('code')}`),
    field(t('The code that the app shows'), { name: 'code', autocapitalize: 'characters' }),
  );
}

/**
 * @param {string} userCode
 * @returns {Promise<Request | null>}
 */
async function load(userCode) {
  try {
    /** @type {Request} */
    const request = await api.call('GET', url`/api/connect/${userCode}`);
    return request.status === 'pending' ? request : null;
  } catch (error) {
    if (error instanceof Failure && [400, 404, 410].includes(error.status)) return null;
    throw error;
  }
}

/**
 * @param {string} userCode
 * @param {Request} request
 * @param {(outcome: Node) => void} end
 */
function approval(userCode, request, end) {
  const approving = form(
    t('Allow'),
    async (values) => {
      const terms = termsOf(values);
      if (terms.scopes.includes('pay')) {
        requireNoHigher(terms.dailyLimit, request.dailyLimit);
        requireNoHigher(terms.perPaymentLimit, request.perPaymentLimit);
      }
      await api.call('POST', '/api/connect/approve', { userCode, ...terms });
      refreshAfterLag();
      const next = t('You can go back to it now. To end its access, revoke its card.');
      end(empty('check', t('The app is connected'), next));
    },
    termsFields(t('It may'), request.scopes, request),
    h('small', '', t('You can clear a box or lower a limit.')),
  );
  async function deny() {
    await api.call('POST', '/api/connect/deny', { userCode });
    end(empty('close', t('You said no'), t('The app got no access to your account.')));
  }
  const caution = t(
    'An app picks its own name. Go on only if you started this yourself, and the app shows this code:',
  );
  const unlimited = request.scopes.includes('pay') && !request.dailyLimit;
  return [
    h('h2', '', phrase('“{name}” asks to use your account', { name: request.name })),
    h('p', 'notice warn', caution, ' ', h('strong', 'user-code', userCode)),
    unlimited && h('p', 'notice bad', t('It asks to pay with no limit a day. You should set one.')),
    approving,
    button(t('Deny'), deny),
  ];
}

/**
 * @param {string | null | undefined} chosen
 * @param {string | null | undefined} asked
 */
function requireNoHigher(chosen, asked) {
  if (asked && (!chosen || satsOf(chosen) > satsOf(asked))) {
    throw new Error(t('That limit can be {amount} or lower.', { amount: coins(asked) }));
  }
}
