/** @import { Child } from './dom.js' */
/** @import { Icon } from './icons.js' */
import { button } from './buttons.js';
import { closeDialog, openDialog } from './dialogs.js';
import { fill, h } from './dom.js';
import { icon } from './icons.js';
import { t } from './language.js';
import { empty } from './widgets.js';

/** How many places a phone's tab bar has. */
const TABS = 5;

/**
 * @typedef {object} View
 * @property {string} path what follows "#/" in the address
 * @property {string} title
 * @property {Icon} [icon] a view without one is not in the menu
 * @property {Node} [mark] stands beside the title in the menu
 * @property {(query: URLSearchParams) => Child | Child[]} draw
 */

/** @returns {View} */
function missing() {
  const draw = () =>
    empty('search', t('There is no such page'), t('Check the link, or pick a page.'));
  return { path: 'missing', title: t('Not found'), draw };
}

/** The view that the address names, and what it is asked to show. */
export function place() {
  const [path = '', ...query] = location.hash.slice('#/'.length).split('?');
  return { path, query: new URLSearchParams(query.join('?')) };
}

/** @param {string} name */
export function brand(name) {
  return h('div', 'brand', h('span', 'logo', icon('coin')), name);
}

/** @param {...Child} content takes the place of the whole page */
export function showAlone(...content) {
  closeDialog();
  window.onhashchange = null;
  mount(h('main', 'alone stack', ...content));
}

/**
 * Shows the menu, and the view that the address names.
 * @param {string} name
 * @param {View[]} views
 * @param {Child[]} status stands at the head of every view
 * @param {Child} [banner] stands above the content of every view
 */
export function showViews(name, views, status, banner) {
  const listed = views.filter((view) => view.icon);
  const links = listed.map((view) => link(view, view.mark));
  const overflow = listed.length > TABS ? listed.slice(TABS - 1) : [];
  const more = button([icon('menu'), t('More')], () => showMenu(overflow), 'more');
  links.slice(listed.length - overflow.length).forEach((a) => a.classList.add('overflow'));

  const heading = h('h1', { tabindex: -1 });
  const content = h('div', 'stack');
  const menu = h('nav', { 'aria-label': t('Pages') }, links, overflow.length > 0 && more);
  mount(
    h('aside', '', brand(name), menu),
    h(
      'main',
      'stack',
      h('header', 'spread', heading, h('div', 'actions', status)),
      banner,
      content,
    ),
  );

  function show() {
    const { path, query } = place();
    const view = views.find((candidate) => candidate.path === path) ?? missing();
    closeDialog();
    links.forEach((a, i) => a.setAttribute('aria-current', listed[i] === view ? 'page' : 'false'));
    document.title = `${view.title} · ${name}`;
    fill(heading, view.title);
    fill(content, view.draw(query));
    heading.focus();
  }
  window.onhashchange = show;
  show();
}

/** @param {View[]} views */
function showMenu(views) {
  const links = views.map((view) => link(view, view.mark?.cloneNode(true)));
  openDialog(t('More'), h('nav', '', links)).addEventListener('click', closeDialog);
}

/**
 * @param {View} view
 * @param {Child} mark
 */
function link(view, mark) {
  return h('a', { href: `#/${view.path}` }, view.icon && icon(view.icon), view.title, mark);
}

/** @param {...Child} content */
function mount(...content) {
  const root = document.getElementById('app');
  if (root) fill(root, ...content);
}
