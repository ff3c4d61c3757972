// Turns pages by knob, by swipe and from the program, and enters a menu on one of them.
import { item, menu, pages, run } from 'oledkit/ui';
import { display, knob, patch, press, untilShown } from './support.js';

let page = 0;
const lamps = () =>
  menu(['Hall', 'Porch'].map((name) => item.action(name, () => console.log('lamp', name))));
const onChange = (turned: number) => console.log('page', turned);
const screen = run(
  display,
  () => pages([patch(3), patch(4), lamps(), patch(5)], { page, slide: 0, onChange }),
  { inputs: [knob], onInput: ({ type }) => console.log('left over', type) },
);
await untilShown(3);
press('select', 'next');
await untilShown(4);
press('next', 'select', 'next', 'select', 'back', 'next');
await untilShown(5);
press('next');
await untilShown(3);
press({ type: 'swipe', x: 60, y: 60, direction: 'right' });
await untilShown(5);
page = 1;
screen.redraw();
await untilShown(4);
screen.stop();
await screen;
