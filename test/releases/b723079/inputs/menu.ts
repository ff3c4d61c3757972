// Works every kind of row, and prints what the menu reports.
import { item, menu, run } from 'oledkit/ui';
import { display, knob, press, untilLit } from './support.js';

const state = { wifi: false, volume: 5, mode: 'Eco' };
const say = (words: string) => () => console.log(words);
function set<Name extends keyof typeof state>(name: Name) {
  return (value: (typeof state)[Name]) => {
    state[name] = value;
    console.log(name, value);
  };
}
const settings = () =>
  menu(
    [
      item.toggle('Wi-Fi', state.wifi, set('wifi')),
      item.number('Volume', state.volume, set('volume'), { max: 7 }),
      item.choice('Mode', state.mode, ['Off', 'Eco', 'Max'], set('mode')),
      item.menu('System', [item.info('Version', '1.2'), item.action('Restart', say('restart'))]),
      item.action('Quit', () => screen.stop()),
    ],
    { title: 'Settings', onBack: say('back') },
  );
const screen = run(display, settings, { inputs: [knob] });
await untilLit();
press('select', 'select', 'select');
press('next', 'select', 'next', 'next', 'next', 'previous', 'select');
press('select', 'previous', 'previous', 'back');
press('next', 'select', 'next', 'select');
// An inner list is left by `back`, or by its last row.
press('next', 'select', 'next', 'select', 'back');
press('select', 'previous', 'select');
// `back` in the outermost list puts the cursor at its top, and its last row is Back.
press('back', 'previous', 'previous', 'select');
await screen;
console.log(state);
