/** @import { Values } from '../common/forms.js' */
/** @import { Role } from './replies.js' */
import { button, copyable } from '../common/buttons.js';
import { confirmThen, openDialog } from '../common/dialogs.js';
import { h } from '../common/dom.js';
import { choice, field, form } from '../common/forms.js';
import { url } from '../common/http.js';
import { panel, refresh } from '../common/panels.js';
import { visible } from '../common/pasted.js';
import { dateTime } from '../common/times.js';
import { badge, card, emblem, empty, facts, rows } from '../common/widgets.js';
import { api } from './api.js';
import { isAtLeast } from './operator.js';

const PATH = '/api/admin/tokens';

/** @typedef {{ id: string, name: string, role: Role, createdAt: string }} Token */

export function tokensView() {
  const nothing = empty('key', 'No named tokens', 'Give each person and each program its own.');
  const list = panel(load, (tokens) => (tokens.length > 0 ? rows(tokens.map(row)) : nothing));
  const roles = facts({
    Viewer: 'Reads everything, metrics included, and sees no secret',
    Moderator: 'Also freezes accounts and steers the queue',
    Owner: 'Also moves coins, secures accounts, and makes login links and tokens',
  });
  const make = isAtLeast('owner') && button('New token', askForToken, 'button small primary');
  return [card('Named tokens', list, make), card('Roles', roles)];
}

async function load() {
  /** @type {{ tokens: Token[] }} */
  const { tokens } = await api.call('GET', PATH);
  return tokens;
}

/** @param {Token} token */
function row({ id, name, role, createdAt }) {
  const revoke = () =>
    confirmThen(`Revoke ${name}?`, 'Whoever uses it is locked out at once.', 'Revoke token', () =>
      api.call('DELETE', PATH + url`/${id}`),
    );
  return {
    lead: emblem('key'),
    title: name,
    detail: `${id} · made ${dateTime(createdAt)}`,
    end: badge(role, role === 'owner' ? 'warn' : 'plain'),
    actions: isAtLeast('owner') ? [button('Revoke', revoke, 'button small danger')] : undefined,
  };
}

function askForToken() {
  const fields = [
    field('Name', { name: 'name' }, 'The log shows it beside whatever the token does.'),
    choice('Role', 'role', { Viewer: 'viewer', Moderator: 'moderator', Owner: 'owner' }),
  ];
  openDialog('New token', form('Make token', issue, fields));
}

/** @param {Values} values */
async function issue(values) {
  const name = visible(values.text('name'));
  if ((await load()).some((token) => token.name === name)) {
    throw new Error('A token has this name already. Revoke it, or choose another name.');
  }
  /** @type {{ token: string }} */
  const { token } = await api.call('POST', PATH, { name, role: values.text('role') });
  const advice = h('p', 'notice warn', 'Copy it now. It is not shown again.');
  openDialog(`The token for ${name}`, copyable(token), advice);
  refresh();
}
