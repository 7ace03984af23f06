// @ts-check
// What the server sends. State.java and Routes.java hold the other side.

/**
 * @typedef {object} Processor
 * @property {'ready' | 'running' | 'stopped' | 'breakpoint' | 'halted'} status
 * @property {number} speed a multiple of true speed, or 0 for flat out
 * @property {number} pc
 * @property {number} link
 * @property {number} ac
 * @property {number} mq
 * @property {string} next
 * @property {number} tenths emulated time, in tenths of a microsecond
 * @property {number} instructions
 */

/** @typedef {{line: number, column: number, error: boolean, message: string}} Remark */
/** @typedef {{line: number, address: number, word: number}} Word */
/** @typedef {{line: number, count: number, tenths: number}} LineTime */
/** @typedef {{line: number, name: string, count: number, tenths: number}} Calls */
/** @typedef {{ok: boolean, remarks: Remark[], words: Word[]}} Assembled */
/** @typedef {{edition: number, routine: boolean, text: string, words: Word[]}} ProgramText */
/** @typedef {{id: string, title: string, focal: boolean, decFran: boolean, text: string}} ShelfItem */
/** @typedef {{step: number, steps: number, tile: number, tiles: number, tileWidth: number, tilePoints: number}} Progress */

/**
 * @typedef {object} PictureView
 * @property {number} edition
 * @property {string} name
 * @property {number} width
 * @property {number} height
 * @property {number} depth
 * @property {boolean} signed
 * @property {boolean} hasEarlier
 * @property {boolean} hasInput
 */

/**
 * @typedef {object} Verdict
 * @property {string} steps
 * @property {string} kind
 * @property {boolean} fellBack
 * @property {number} points
 * @property {number} tenths
 * @property {number} mismatches
 * @property {?string} firstMismatch
 */

/**
 * @typedef {object} Terminal
 * @property {string} keyboard
 * @property {boolean} focalRunning
 * @property {?Remark} focalFault
 * @property {{end: number, text: string}} paper
 */

/**
 * @typedef {object} State
 * @property {Processor} processor
 * @property {{switches: number, selector: string, lamps: number[]}} panel
 * @property {{edition: number, line: number, breakpoints: number[], times: LineTime[], calls: Calls[]}} program
 * @property {Terminal} teletype
 * @property {PictureView} picture
 * @property {number[]} field
 * @property {?Progress} pass
 * @property {Verdict[]} verdicts
 */

export {};
