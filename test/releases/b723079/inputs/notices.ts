// A knob sets the volume, and each change shows a notice that passes and takes no input.
import { notice, run, stack } from 'oledkit/ui';
import { display, knob, patch, press, untilGone, untilShown } from './support.js';

let volume = 5;
let duration = Infinity;
const screen = run(display, () => stack([patch(3), notice(patch(4), { when: volume, duration })]), {
  inputs: [knob],
  onInput({ type }) {
    volume += type === 'next' ? 1 : -1;
    console.log('volume', volume);
  },
});
await untilShown(3);
press('next');
await untilShown(4);
press('next', 'previous', 'previous', 'previous');
duration = 1;
screen.redraw();
await untilGone(4);
await untilShown(3);
screen.stop();
await screen;
