// @ts-check
// The programs that the editor can open. What the user makes of each is kept in the browser.
import { notify } from './notice.js';
import { request } from './server.js';

/** @typedef {import('./types.js').ShelfItem} ShelfItem */
/** @typedef {{text: string, breakpoints: number[]}} Draft */

const OWN_PAL8 = `/ Adds the numbers from 1 to 10.  Press Run, or Step through it.
/ A click in the margin sets a breakpoint.

\t*200
START,\tCLA
\tTAD (-12)\t/ten, in octal
\tDCA COUNT
\tDCA N
LOOP,\tISZ N
\tTAD N
\tISZ COUNT
\tJMP LOOP
\tHLT\t\t/the sum is in AC: 67 in octal

COUNT,\t0
N,\t0
$
`;

const OWN_FOCAL = `C DRAWS RINGS IN FIELD 1. FADC(I,V) STORES V IN WORD I.

01.10 FOR Y=0,63; FOR X=0,63; DO 2
01.20 QUIT

02.10 SET R=FSQT((X-32)^2+(Y-32)^2)
02.20 SET V=FADC(64*Y+X,100+80*FCOS(R/2)+20*FRAN())
`;

/** @type {ShelfItem[]} */
export const SHELF = [
  { id: 'own.pal', title: 'Your PAL-8 program', focal: false, decFran: false, text: OWN_PAL8 },
  { id: 'own.fc', title: 'Your FOCAL program', focal: true, decFran: false, text: OWN_FOCAL },
  ...(await (await request('shelf')).json()),
];

/**
 * What storage refused, which then lasts only as long as the page.
 * @type {Map<string, unknown>}
 */
const unstored = new Map();

/** @param {string} key */
function recall(key) {
  try {
    return unstored.get(key) ?? JSON.parse(localStorage.getItem(`bell8:${key}`) ?? 'null');
  } catch {
    return null;
  }
}

/**
 * @param {string} key
 * @param {unknown} value
 */
function store(key, value) {
  try {
    localStorage.setItem(`bell8:${key}`, JSON.stringify(value));
    unstored.delete(key);
  } catch {
    if (unstored.size === 0) {
      notify('The browser will not store this text, so copy it somewhere before you close the page.');
    }
    unstored.set(key, value);
  }
}

/**
 * @param {ShelfItem} item
 * @returns {Draft}
 */
export const draftOf = (item) => ({ text: item.text, breakpoints: [], ...recall(item.id) });

/**
 * Unchanged text is not stored, so that a newer lesson can take its place.
 * @param {ShelfItem} item
 * @param {Draft} draft
 */
export function keepDraft(item, { text, breakpoints }) {
  store(item.id, text === item.text ? { breakpoints } : { text, breakpoints });
}

export const lastOpened = () => SHELF.find((item) => item.id === recall('opened')) ?? SHELF[0];

/** @param {ShelfItem} item */
export const noteOpened = (item) => store('opened', item.id);
