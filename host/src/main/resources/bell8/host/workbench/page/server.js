// @ts-check
// Talks to the machine: commands go one at a time and in order, and the state is asked for afresh.
import { dismiss, notify } from './notice.js';

/** @typedef {import('./types.js').State} State */
/** @typedef {Record<string, string | number | boolean>} Query a false value is left out */

const BUSY_MILLISECONDS = 40;
const IDLE_MILLISECONDS = 500;
const RETRY_MILLISECONDS = 2000;
const TEXT_BYTES = 2 ** 20;
const GONE = 'The machine does not answer. Start "bell8 serve" again; your program text is kept.';

export class Refusal extends Error {
  /**
   * @param {number} status
   * @param {string} message
   */
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

/** @type {Promise<unknown>} */
let lastCommand = Promise.resolve();
let commandsGiven = 0;
let commandsDone = 0;
let wake = () => {};

/**
 * @param {string} route
 * @param {Query} query
 * @param {RequestInit} options
 */
export async function request(route, query = {}, options = {}) {
  if (typeof options.body === 'string' && new Blob([options.body]).size > TEXT_BYTES) {
    // The server would hang up on it, and the browser could not say why.
    throw new Refusal(413, 'the workbench takes a text of up to 1 MiB; use "bell8 run" or "bell8 focal"');
  }
  const given = Object.entries(query).filter(([, value]) => value !== false);
  const parameters = new URLSearchParams(given.map(([name, value]) => [name, String(value)]));
  const response = await fetch(`/api/${route}?${parameters}`, options);
  if (!response.ok) {
    throw new Refusal(response.status, await response.text());
  }
  return response;
}

/**
 * Sends a command after all those before it. The caller deals with a refusal.
 * @param {string} route
 * @param {Query} query
 * @param {BodyInit} body
 */
export function send(route, query = {}, body = '') {
  dismiss();
  commandsGiven++;
  const reply = lastCommand.then(() => request(route, query, { method: 'POST', body }));
  const settle = () => {
    commandsDone++;
    wake();
  };
  lastCommand = reply.then(settle, settle);
  return reply;
}

/**
 * Sends a command, and shows the user any refusal.
 * @param {string} route
 * @param {Query} query
 * @param {BodyInit} body
 */
export function command(route, query = {}, body = '') {
  send(route, query, body).catch(explain);
}

/** @param {unknown} failure */
export function explain(failure) {
  notify(failure instanceof Refusal ? failure.message : GONE);
}

/**
 * If the server goes and comes back, it is another machine, so the page starts afresh.
 * @param {number} paper how much of it the page has
 * @returns {Promise<State>}
 */
async function fetchState(paper) {
  try {
    return await (await request('state', { paper })).json();
  } catch (failure) {
    explain(failure);
    setInterval(() => request('state').then(() => location.reload(), () => {}), RETRY_MILLISECONDS);
    return new Promise(() => {});
  }
}

/**
 * Draws each state, for ever. A state is settled if it shows every command given so far; an
 * unsettled one must not move a control that the user has just moved.
 * @param {(state: State, settled: boolean) => Promise<void>} draw
 */
export async function watch(draw) {
  let paper = 0;
  for (;;) {
    const done = commandsDone;
    const state = await fetchState(paper);
    const busy = state.processor.status === 'running' || state.teletype.focalRunning;
    paper = state.teletype.paper.end;
    await draw(state, done === commandsGiven).catch(reportError);
    if (done === commandsDone) {
      await new Promise((resolve) => {
        wake = () => resolve(undefined);
        setTimeout(resolve, busy ? BUSY_MILLISECONDS : IDLE_MILLISECONDS);
      });
    }
  }
}
