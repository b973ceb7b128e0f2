/** @import { Child } from './dom.js' */
import { button } from './buttons.js';
import { fill, h } from './dom.js';
import { messageOf } from './http.js';
import { t } from './language.js';

/** Has every panel on the page load its data again. */
export function refresh() {
  document.querySelectorAll('.panel').forEach(reload);
}

/** @param {Element} element a panel */
export function reload(element) {
  element.dispatchEvent(new Event('refresh'));
}

/**
 * A part of the page that loads its own data, with states for loading and failure. It is drawn
 * again only when the data differs, so that a refresh leaves focus and selection alone.
 * @template Data
 * @param {() => Promise<Data>} load
 * @param {(data: Data) => Child | Child[]} draw
 */
export function panel(load, draw) {
  const element = h('div', 'panel', h('div', { class: 'loading', role: 'status' }, t('Loading…')));
  const problem = h('div', { class: 'notice bad spread', role: 'alert' });
  let drawn = '';
  let asked = 0;
  let answered = 0;

  async function update() {
    const turn = ++asked;
    try {
      const data = await load();
      if (turn < answered) return;
      answered = turn;
      problem.remove();
      const snapshot = JSON.stringify(data);
      if (snapshot !== drawn) redraw(element, draw(data));
      drawn = snapshot;
    } catch (error) {
      if (turn < answered) return;
      answered = turn;
      const text = drawn
        ? `${t('This may be out of date.')} ${messageOf(error)}`
        : messageOf(error);
      fill(problem, h('span', '', text), button(t('Try again'), update, 'button small'));
      if (drawn) element.prepend(problem);
      else fill(element, problem);
    }
  }

  element.addEventListener('refresh', update);
  update();
  return element;
}

/**
 * Keeps the keyboard's place, unless controls have come or gone and it would mean another one.
 * @param {HTMLElement} element
 * @param {Child | Child[]} content
 */
function redraw(element, content) {
  const controls = () => [...element.querySelectorAll('a, button, .chart')];
  const before = controls();
  const place = before.findIndex((control) => control === document.activeElement);
  fill(element, content);
  const after = controls();
  const successor =
    after.length === before.length && !element.querySelector('.pager') && after[place];
  if (successor instanceof HTMLElement) successor.focus({ preventScroll: true });
}

/**
 * A panel over a list that the API serves a page at a time.
 * @template Item
 * @param {number} size of a full page
 * @param {(page: number) => Promise<Item[]>} load
 * @param {(items: Item[]) => Child | Child[]} draw
 * @param {Node} whenEmpty
 */
export function pagedPanel(size, load, draw, whenEmpty) {
  async function loadPage(/** @type {number} */ page) {
    const items = await load(page);
    return { items, more: items.length >= size };
  }
  return pages(loadPage, draw, whenEmpty);
}

/**
 * The same, where each page names the next. The first page's cursor is empty.
 * @template Item
 * @param {(cursor: string) => Promise<{ items: Item[], next: string | null }>} load
 * @param {(items: Item[]) => Child | Child[]} draw
 * @param {Node} whenEmpty
 */
export function cursorPanel(load, draw, whenEmpty) {
  const cursors = [''];
  async function loadPage(/** @type {number} */ page) {
    const { items, next } = await load(cursors[page - 1] ?? '');
    if (next) cursors[page] = next;
    return { items, more: !!next };
  }
  return pages(loadPage, draw, whenEmpty);
}

/**
 * @template Item
 * @param {(page: number) => Promise<{ items: Item[], more: boolean }>} load
 * @param {(items: Item[]) => Child | Child[]} draw
 * @param {Node} whenEmpty
 */
function pages(load, draw, whenEmpty) {
  let wanted = 1;

  /** @param {number} page */
  function turnTo(page) {
    wanted = page;
    reload(element);
    element.focus();
  }

  /** @param {{ page: number, items: Item[], more: boolean }} data */
  function drawPage({ page, items, more }) {
    if (page === 1 && items.length === 0 && !more) return whenEmpty;
    const previous = button(t('Previous'), () => turnTo(page - 1), 'button small');
    const next = button(t('Next'), () => turnTo(page + 1), 'button small');
    previous.disabled = page === 1;
    next.disabled = !more;
    const pager = h(
      'div',
      'pager spread',
      previous,
      h('small', '', t('Page {page}', { page })),
      next,
    );
    const nothing = more ? t('Nothing so far. Try the next page.') : t('There is nothing more.');
    const content = items.length > 0 ? draw(items) : h('p', 'empty', nothing);
    return [content, !(previous.disabled && next.disabled) && pager].flat();
  }

  const element = panel(async () => ({ page: wanted, ...(await load(wanted)) }), drawPage);
  element.tabIndex = -1;
  return element;
}
