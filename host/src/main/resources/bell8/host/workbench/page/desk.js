// @ts-check
// Joins the editor to the machine: chooses a program, checks it as it is typed, runs and steps it.
import { button, element, find, make, whenChanged } from './dom.js';
import { SHELF, draftOf, keepDraft, lastOpened, noteOpened } from './drafts.js';
import { Editor } from './editor.js';
import { notify } from './notice.js';
import { command, explain, request, send } from './server.js';

/** @typedef {import('./types.js').State} State */
/** @typedef {import('./types.js').Remark} Remark */
/** @typedef {import('./types.js').Assembled} Assembled */

const CHECK_MILLISECONDS = 250;
/** Up to this speed the eye can follow the line that runs. */
const FOLLOWED_SPEED = 1e-4;
/** After so much of a pass, its dearest subroutine is known. */
const WARM_TENTHS = 4e6;
const UNCHECKED = { ok: true, remarks: [], words: [] };

const editor = new Editor();
const menu = find('program', HTMLSelectElement);
const routineOption = new Option('The routine of the pass', 'routine');

/**
 * The program in the editor, or null for the routine of a pass.
 * @type {?import('./types.js').ShelfItem}
 */
let item = null;
/** @type {import('./types.js').ProgramText} */
let loaded = { edition: -1, routine: false, text: '', words: [] };
/** @type {Assembled} */
let checked = UNCHECKED;
/** @type {?State} */
let state = null;
let focalTextRun = '';
let checkTimer = 0;
let seeksDearest = false;

const isLoaded = () => item === null || (!loaded.routine && loaded.text === editor.text);

/** @param {?import('./types.js').ShelfItem} next */
function open(next) {
  item = next;
  menu.value = item?.id ?? routineOption.value;
  const draft = item ? draftOf(item) : { text: loaded.text, breakpoints: [] };
  editor.open(draft, { focal: item?.focal ?? false, readOnly: item === null });
  if (item) {
    noteOpened(item);
  }
  checked = UNCHECKED;
  draw();
  check().catch(explain);
}

async function check() {
  const text = editor.text;
  if (item?.focal === false) {
    const assembled = await (await request('check', {}, { method: 'POST', body: text })).json();
    checked = text === editor.text ? assembled : checked;
    draw();
  }
}

/** @param {boolean} run */
async function load(run) {
  const query = { title: item?.title ?? '', breakpoints: editor.breakpoints.join(), run };
  checked = await (await send('load', query, editor.text)).json();
  draw();
  const firstError = checked.remarks.find((remark) => remark.error);
  if (firstError) {
    editor.moveCaret(firstError);
  }
}

function run() {
  if (item?.focal) {
    focalTextRun = editor.text;
    command('focal', { title: item.title, 'dec-fran': item.decFran }, editor.text);
    element('typing').focus(); // The program may ASK.
  } else {
    load(true).catch(explain);
  }
}

/**
 * A program that is not in memory, or has run to its end, is first loaded to stand at its start.
 * @param {string} key
 */
function step(key) {
  if (isLoaded() && state?.processor.status !== 'halted') {
    command('press', { key });
  } else {
    load(false).catch(explain);
  }
}

function keep() {
  if (item) {
    keepDraft(item, editor);
  }
}

function revert() {
  const original = item;
  if (original) {
    notify(`Throw away your changes to "${original.title}"?`, {
      'Throw them away': () => {
        keepDraft(original, { text: original.text, breakpoints: [] });
        open(original);
      },
    });
  }
}

const listRemarks = whenChanged((/** @type {Remark[]} */ remarks) => {
  const links = remarks.map((remark) => {
    const kind = remark.error ? 'error' : 'warning';
    const link = make('button', kind, `${remark.line}:${remark.column}: ${kind}: ${remark.message}`);
    link.onclick = () => editor.moveCaret(remark);
    return link;
  });
  element('remarks').replaceChildren(...links);
});

const follow = whenChanged((/** @type {{line: number, tenths: number}} */ { line }) => {
  if (line > 0) {
    editor.reveal(line);
  }
});

function draw() {
  if (!state) {
    return;
  }
  const { status, speed, tenths } = state.processor;
  const running = status === 'running';
  const live = isLoaded() && !item?.focal;
  const fault = editor.text === focalTextRun ? state.teletype.focalFault : null;
  const remarks = fault ? [fault] : checked.remarks;
  const followed = !running || (speed > 0 && speed <= FOLLOWED_SPEED);
  const current = live && followed && status !== 'halted' ? state.program.line : 0;
  const { times, calls } = live ? state.program : { times: [], calls: [] };
  editor.mark({ words: live ? loaded.words : checked.words, times, calls, remarks, current });
  listRemarks(remarks);
  follow({ line: fault?.line ?? current, tenths });
  if (seeksDearest && item === null && current === 0 && tenths > WARM_TENTHS && calls.length > 0) {
    seeksDearest = false;
    editor.scrollTo(calls[0].line);
  }
  const steppable = item ? !item.focal : state.pass !== null;
  button('run').disabled = item === null;
  button('revert').disabled = item === null || item.text === editor.text;
  button('continue').disabled = !live || !steppable;
  button('back').disabled = !live || !steppable;
  button('step').disabled = !steppable;
  button('over').disabled = !steppable;
}

/** A pass brings its routine into the editor, and the next program takes it out again. */
async function fetchProgram() {
  const before = loaded;
  loaded = await (await request('program')).json();
  routineOption.hidden = routineOption.disabled = !loaded.routine;
  const isTyping = document.activeElement === element('source');
  if (loaded.routine && (item === null || (before.edition >= 0 && !isTyping))) {
    seeksDearest = true;
    open(null);
  } else if (item === null) {
    open(lastOpened());
  }
}

/**
 * @param {State} next
 * @param {boolean} settled
 */
export async function drawDesk(next, settled) {
  if (next.program.edition !== loaded.edition) {
    await fetchProgram();
  } else if (settled && isLoaded()) {
    editor.breakpoints = next.program.breakpoints;
  }
  state = next;
  draw();
}

export const toggleBreakpoint = () => editor.toggleBreakpoint(editor.caretLine);

editor.onEdit = () => {
  keep();
  draw();
  clearTimeout(checkTimer);
  checkTimer = setTimeout(() => check().catch(explain), CHECK_MILLISECONDS);
};
editor.onBreakpoints = () => {
  keep();
  if (isLoaded()) {
    command('breakpoints', { lines: editor.breakpoints.join() });
  }
};
menu.append(...SHELF.map(({ title, id }) => new Option(title, id)), routineOption);
menu.onchange = () => open(SHELF.find(({ id }) => id === menu.value) ?? null);
button('run').onclick = run;
button('revert').onclick = revert;
button('continue').onclick = () => command('press', { key: 'cont' });
button('back').onclick = () => command('press', { key: 'step-back' });
button('step').onclick = () => step('sing-step');
button('over').onclick = () => step('step-over');
open(lastOpened());
