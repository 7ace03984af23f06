// @ts-check
// The page holds no machine of its own: it sends commands, and draws each state that comes back.
import { drawDesk } from './desk.js';
import './files.js';
import { drawPanel } from './panel.js';
import { drawPasses } from './passes.js';
import { drawPicture } from './picture.js';
import { drawReadouts } from './readouts.js';
import { watch } from './server.js';
import './shortcuts.js';
import { drawTeletype } from './teletype.js';

watch(async (state, settled) => {
  drawTeletype(state, settled);
  drawPanel(state, settled);
  await drawDesk(state, settled);
  await drawPicture(state);
  drawPasses(state);
  drawReadouts(state, settled);
});
