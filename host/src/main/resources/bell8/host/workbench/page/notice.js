// @ts-check
// The one message that the page has for the user, with any choices that go with it.
import { element, make, setText } from './dom.js';

/**
 * @param {string} message
 * @param {Record<string, () => void>} choices what each button does
 */
export function notify(message, choices = {}) {
  const buttons = Object.entries({ ...choices, Close: () => {} }).map(([label, action]) => {
    const choice = make('button', label in choices ? 'go' : '', label);
    choice.onclick = () => {
      dismiss();
      action();
    };
    return choice;
  });
  setText('notice-text', message);
  element('notice-choices').replaceChildren(...buttons);
  element('notice').hidden = false;
  if (buttons.length > 1) {
    buttons[0].focus();
  }
}

export function dismiss() {
  element('notice').hidden = true;
}
