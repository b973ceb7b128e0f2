/** @import { Child } from '../common/dom.js' */
import { copyable } from '../common/buttons.js';
import { openDialog } from '../common/dialogs.js';
import { h, svg } from '../common/dom.js';
import { url } from '../common/http.js';
import { t } from '../common/language.js';
import { panel } from '../common/panels.js';
import { api } from './api.js';

/**
 * Shows a place in the wallet as a link and as a QR code.
 * @param {string} title
 * @param {string} hash
 * @param {...Child} summary
 */
export function share(title, hash, ...summary) {
  const link = `${location.origin}/${hash}`;
  const code = panel(() => api.call('GET', url`/api/qr?text=${link}`), qrCode);
  openDialog(title, ...summary, code, h('small', '', t('Scan or open it to pay')), copyable(link));
}

/** @param {{ size: number, path: string }} drawing */
function qrCode({ size, path }) {
  const viewBox = `0 0 ${size} ${size}`;
  const attributes = { class: 'qr', viewBox, role: 'img', 'aria-label': t('QR code of the link') };
  return svg('svg', attributes, svg('path', { d: path }));
}
