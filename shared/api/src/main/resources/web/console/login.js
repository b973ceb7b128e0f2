import { field, form } from '../common/forms.js';
import { hasCode } from '../common/http.js';
import { brand, showAlone } from '../common/shell.js';
import { card } from '../common/widgets.js';
import { api } from './api.js';

const HINT =
  'Your own token, or the bank’s. The server says where that is when it starts, ' +
  'and on AWS it is in Secrets Manager.';
const WRONG = 'That is not an admin token of this bank.';

/** @param {() => void} onLoggedIn */
export function showLogin(onLoggedIn) {
  const credentials = form(
    'Log in',
    async (values) => {
      api.token = await accepted(values.text('token').trim());
      onLoggedIn();
    },
    field('Admin token', { name: 'token', type: 'password' }, HINT),
  );
  showAlone(brand('Coin Console'), card('Operators only', credentials));
  credentials.querySelector('input')?.focus();
}

/** @param {string} token */
async function accepted(token) {
  // No header can carry other characters.
  if (!/^[ -~]+$/.test(token)) throw new Error(WRONG);
  try {
    await api.send('GET', '/api/admin/me', undefined, { Authorization: `Bearer ${token}` });
    return token;
  } catch (error) {
    throw hasCode(error, 'UNAUTHORIZED') ? new Error(WRONG) : error;
  }
}
