/** @import { Role } from './replies.js' */

/**
 * Each includes those before it.
 * @type {Role[]}
 */
const ROLES = ['viewer', 'moderator', 'owner'];

/**
 * Whose token this tab holds.
 * @type {{ name: string, role: Role }}
 */
export const operator = { name: '', role: 'viewer' };

/**
 * Decides which controls are shown. The server checks the role again.
 * @param {Role} role
 */
export function isAtLeast(role) {
  return ROLES.indexOf(operator.role) >= ROLES.indexOf(role);
}
