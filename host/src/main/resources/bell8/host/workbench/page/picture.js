// @ts-check
// Chooses what to plot: field 1 as it changes, or a larger image while no tile of it is being worked.
import { element, find, setText, whenChanged } from './dom.js';
import { plotCut, plotPicture } from './plot.js';
import { request } from './server.js';

/** @typedef {import('./types.js').State} State */

const FIELD_SIZE = 4096;
const NOTHING = new Int16Array();

const row = find('row', HTMLInputElement);
const slice = find('slice', HTMLInputElement);
const palette = find('palette', HTMLSelectElement);

/** @type {?State} */
let state = null;
let edition = -1;
/** @type {Int16Array} */
let large = NOTHING;
/** @type {Int16Array} */
let earlier = NOTHING;

/** @param {boolean} isEarlier */
async function fetchPoints(isEarlier) {
  return new Int16Array(await (await request('points', { earlier: isEarlier })).arrayBuffer());
}

/** @param {import('./types.js').PictureView} picture */
const sizeOf = ({ width, height, depth }) => width * height * depth;

/** @param {State} state */
function shown({ picture, field, pass }) {
  const words = Int16Array.from(field, (word) => (picture.signed ? (word << 20) >> 20 : word));
  if (sizeOf(picture) <= FIELD_SIZE) {
    return { ...picture, points: words, earlier };
  }
  if (pass) {
    const height = pass.tilePoints / pass.tileWidth;
    return { width: pass.tileWidth, height, depth: 1, points: words, earlier: NOTHING };
  }
  return { ...picture, points: large, earlier };
}

/**
 * A slider keeps its place unless its range changes; then it goes to the middle.
 * @param {HTMLInputElement} slider
 * @param {number} count
 */
function fit(slider, count) {
  if (slider.max !== String(count - 1)) {
    slider.max = String(count - 1);
    slider.valueAsNumber = Math.floor(count / 2);
  }
  return slider.valueAsNumber;
}

function draw() {
  if (!state) {
    return;
  }
  const { width, height, depth, points, earlier } = shown(state);
  const start = fit(slice, depth) * width * height;
  const y = fit(row, height);
  const plane = points.subarray(start, start + width * height);
  const rowOf = (/** @type {Int16Array} */ all) => all.subarray(start + y * width, start + (y + 1) * width);
  plotPicture({ points: plane, width, height }, palette.value);
  plotCut(rowOf(points), rowOf(earlier));
  element('slice-control').hidden = depth === 1;
  element('cut-line').style.setProperty('--at', `${(100 * (y + 0.5)) / height}%`);
  element('empty').hidden = state.picture.name !== '' || plane.some((point) => point !== 0);
  setText('row-number', String(y));
  setText('slice-number', slice.value);
}

const drawIfChanged = whenChanged(draw);

/** @param {State} next */
export async function drawPicture(next) {
  const { picture, pass } = next;
  if (picture.edition !== edition) {
    edition = picture.edition;
    large = sizeOf(picture) > FIELD_SIZE ? await fetchPoints(false) : NOTHING;
    earlier = picture.hasInput ? await fetchPoints(true) : NOTHING;
  }
  state = next;
  const shape = [picture.width, picture.height, ...(picture.depth > 1 ? [picture.depth] : [])].join(' × ');
  setText('picture-name', picture.name);
  setText('picture-shape', sizeOf(picture) > FIELD_SIZE ? `${shape}, in tiles` : shape);
  drawIfChanged([edition, next.field, pass]);
}

element('picture').onpointerdown = element('picture').onpointermove = (event) => {
  if (event.buttons === 1) {
    row.valueAsNumber = Math.floor((event.offsetY / element('picture').clientHeight) * (Number(row.max) + 1));
    draw();
  }
};
element('enlarge').onclick = () => {
  element('enlarge').ariaPressed = String(element('bench').classList.toggle('enlarged'));
  draw();
};
row.oninput = slice.oninput = palette.onchange = draw;
