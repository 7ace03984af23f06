// @ts-check
// Numbers as the page writes them.

/**
 * @param {number} value
 * @param {number} digits
 */
export const octal = (value, digits = 4) => value.toString(8).padStart(digits, '0');

/** @param {number} value */
export const grouped = (value) => value.toLocaleString('en-US');

/**
 * A count in four characters or so.
 * @param {number} count
 */
export function brief(count) {
  const [size, unit] = count < 1e4 ? [1, ''] : count < 1e6 ? [1e3, 'k'] : count < 1e9 ? [1e6, 'M'] : [1e9, 'G'];
  return Math.floor(count / size) + unit;
}

/**
 * Emulated time, exact below a millisecond.
 * @param {number} tenths of a microsecond
 * @param {number} digits significant ones, for longer times
 */
export function duration(tenths, digits = 4) {
  if (tenths < 1e4) {
    return `${(tenths / 10).toFixed(1)} µs`;
  }
  const [value, unit] = tenths < 1e7 ? [tenths / 1e4, 'ms'] : [tenths / 1e7, 's'];
  const wholeDigits = Math.floor(value).toString().length;
  return `${value.toFixed(Math.max(0, digits - wholeDigits))} ${unit}`;
}

/** @param {import('./types.js').Calls} calls */
export const perCall = ({ count, tenths }) => `${duration(tenths / count, 3)} a call`;
