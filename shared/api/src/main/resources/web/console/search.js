/** @import { AccountSummary, Bill, OperationDetail } from './replies.js' */
import { coins } from '../common/amounts.js';
import { button } from '../common/buttons.js';
import { h } from '../common/dom.js';
import { field, form } from '../common/forms.js';
import { url } from '../common/http.js';
import { panel } from '../common/panels.js';
import { pastedCode, visible } from '../common/pasted.js';
import { card, empty } from '../common/widgets.js';
import { askForLink } from './account-actions.js';
import { accountTable } from './accounts.js';
import { find } from './api.js';
import { findBill } from './bill.js';
import { accountPage, billPage, namesOf, paymentPage } from './names.js';
import { operationTable, partiesOf } from './operation-list.js';
import { isAtLeast } from './operator.js';
import { findAccounts, numberIn } from './whom.js';

const MAX_LENGTH = 500;
const HINT = 'Write a whole name or id. A payment that moved no coins is kept only for a while.';

/** The key "/" leads to it from anywhere. */
export function searchBox() {
  const placeholder = 'Name, account, txId or bill';
  const box = form(
    'Search',
    (values, element) => {
      location.assign(url`#/search?q=${visible(values.text('q'))}`);
      element.reset();
    },
    field('Search', { name: 'q', type: 'search', placeholder, maxlength: MAX_LENGTH }),
  );
  box.className = 'inline search';
  box.role = 'search';
  document.addEventListener('keydown', (event) => {
    if (event.key !== '/' || document.querySelector('dialog, input:focus, select:focus')) return;
    event.preventDefault();
    box.querySelector('input')?.focus();
  });
  return box;
}

/**
 * A name or a txId may look like an account number, so every kind is looked up. A single match
 * leads straight to its page.
 * @param {URLSearchParams} query
 */
export function searchView(query) {
  const text = visible(query.get('q') ?? '');
  if (!text) return empty('search', 'Nothing found', HINT);
  let first = true;
  const results = panel(
    () => search(text),
    (found) => {
      const { accounts, operation, bill, names } = found;
      const [page, ...others] = pagesOf(found);
      // Digits that are only somebody's name must not pass for the account of that number.
      const doubtful = numberIn(text) && accounts.some(({ userId }) => userId !== numberIn(text));
      // A later refresh stays here, since leaving would close whatever dialog is open.
      if (first && page && others.length === 0 && !doubtful && results.isConnected)
        location.replace(page);
      first = false;
      if (!page) return nothing(text);
      return [
        accounts.length > 0 && card('Accounts', accountTable(accounts)),
        operation && card('Payment', operationTable([{ ...operation, names }])),
        bill &&
          card('Bill', h('a', { href: billPage(bill.billId) }, `${coins(bill.amount)} coins`)),
      ];
    },
  );
  return results;
}

/** @param {string} text */
async function search(text) {
  // A link to a bill is as good as its id. Dots alone would be read as a step in the path.
  const id = pastedCode(text.replace(/^.*#\/bill\?id=/, '')).replace(/^\.{1,2}$/, '');
  /** @type {[AccountSummary[], OperationDetail | null, Bill | null]} */
  const [accounts, operation, bill] = await Promise.all([
    findAccounts(text),
    id ? find(url`/api/admin/operations/${id}`) : null,
    id ? findBill(id) : null,
  ]);
  return { accounts, operation, bill, names: await namesOf(operation ? partiesOf(operation) : []) };
}

/** @param {Awaited<ReturnType<typeof search>>} found */
function pagesOf({ accounts, operation, bill }) {
  // A paid bill lends its id to its payment, and its page leads there.
  const paysBill = bill?.txId && operation?.result?.txId === bill.txId;
  return [
    ...accounts.map(({ userId }) => accountPage(userId)),
    ...(operation && !paysBill ? [paymentPage(operation.txId)] : []),
    ...(bill ? [billPage(bill.billId)] : []),
  ];
}

/** @param {string} text */
function nothing(text) {
  const userId = numberIn(text);
  const notice = empty('search', `Nothing found for “${text}”`, HINT);
  if (userId && isAtLeast('owner')) {
    const open = () => askForLink({ userId, username: null });
    notice.append(button('Open this account with a login link', open, 'button small'));
  }
  return notice;
}
