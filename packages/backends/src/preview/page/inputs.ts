// The program's buttons and knobs, on the page and on the keyboard.
import type { Snapshot } from '../messages.js';
import { element } from './element.js';
import { send } from './send.js';

/** Something that goes down and up. */
interface Control {
  readonly face: HTMLElement;
  /** As `KeyboardEvent.key` names them. */
  readonly keys: readonly string[];
  /** Whether a held key works it again and again. A button's repeats are the program's own. */
  readonly repeats?: boolean;
  set(down: boolean): void;
}

const KEYS: ReadonlyMap<string, readonly string[]> = new Map([
  ['next', ['ArrowDown', 'ArrowRight']],
  ['previous', ['ArrowUp', 'ArrowLeft']],
  ['select', ['Enter', ' ']],
  ['back', ['Escape', 'Backspace']],
  ['up', ['ArrowUp']],
  ['down', ['ArrowDown']],
  ['left', ['ArrowLeft']],
  ['right', ['ArrowRight']],
]);
const KEY_CAPS: Readonly<Record<string, string>> = {
  ArrowUp: '↑',
  ArrowDown: '↓',
  ArrowLeft: '←',
  ArrowRight: '→',
  Escape: 'Esc',
};
const DEGREES_PER_CLICK: number = 18;
/** In CSS pixels. A mouse wheel's notch is more, and a touchpad sends many small steps. */
const WHEEL_PER_CLICK: number = 40;

let controls: Control[] = [];
let shownLayout: string = '';

function faceOf(label: string, keys: readonly string[]): HTMLElement {
  const face = Object.assign(document.createElement('button'), { textContent: label });
  const hint = keys.length > 0 ? (KEY_CAPS[keys[0]] ?? keys[0]) : '';
  face.append(Object.assign(document.createElement('kbd'), { textContent: hint }));
  return face;
}

function buttonControl(name: string, button: number): Control {
  const keys = KEYS.get(name) ?? (button < 9 ? [String(button + 1)] : []);
  const set = (down: boolean): void => send({ route: 'input', message: { button, down } });
  return { face: faceOf(name, keys), keys, set };
}

function knobControls(hasButton: boolean, knob: number): Control[] {
  const face = Object.assign(document.createElement('button'), { className: 'knob' });
  face.ariaLabel = 'Knob';
  face.title = hasButton ? 'Scroll to turn, click to push, hold to go back' : 'Scroll to turn';
  let position = 0;
  const turn = (clicks: number): void => {
    position += clicks;
    face.style.rotate = `${position * DEGREES_PER_CLICK}deg`;
    send({ route: 'input', message: { knob, clicks } });
  };
  let scrolled = 0;
  face.addEventListener('wheel', (event): void => {
    event.preventDefault();
    scrolled += event.deltaY;
    if (Math.abs(scrolled) < WHEEL_PER_CLICK) return;
    turn(Math.sign(scrolled));
    scrolled = 0;
  });
  const turner = (label: string, keys: string[], clicks: number): Control => ({
    face: faceOf(label, knob === 0 ? keys : []),
    keys,
    repeats: true,
    set: (down: boolean): void => void (down && turn(clicks)),
  });
  const push = (down: boolean): void => send({ route: 'input', message: { knob, down } });
  return [
    turner('turn left', ['ArrowLeft', 'ArrowUp'], -1),
    { face, keys: hasButton ? [' ', 'Enter'] : [], set: push },
    turner('turn right', ['ArrowRight', 'ArrowDown'], 1),
  ];
}

function work(control: Control, down: boolean, isRepeat: boolean = false): void {
  if (control.face.classList.contains('down') === down && !(isRepeat && control.repeats)) return;
  control.face.classList.toggle('down', down);
  control.set(down);
}

function followClicks(control: Control): HTMLElement {
  const { face } = control;
  face.addEventListener('pointerdown', (event): void => {
    if (event.button !== 0) return;
    face.setPointerCapture(event.pointerId);
    work(control, true);
  });
  face.addEventListener('lostpointercapture', (): void => work(control, false));
  // A click with no pointer comes from the keyboard or a screen reader.
  face.addEventListener('click', ({ detail }): void => {
    if (detail === 0) for (const down of [true, false]) work(control, down);
  });
  return face;
}

/** Shows the inputs of a live program, or none. */
export function showInputs(snapshot: Snapshot | undefined): void {
  const { buttons = [], knobs = [] } = snapshot ?? {};
  const layout = JSON.stringify([buttons, knobs]);
  if (layout === shownLayout) return;
  shownLayout = layout;
  controls = [...buttons.map(buttonControl), ...knobs.flatMap(knobControls)];
  element('inputs').replaceChildren(...controls.map(followClicks));
  element('inputs').hidden = controls.length === 0;
}

/** Of two controls with the same key, the one that has it as its first gets it. */
function controlOf({ key }: KeyboardEvent): Control | undefined {
  return (
    controls.find(({ keys }): boolean => keys[0] === key) ??
    controls.find(({ keys }): boolean => keys.includes(key))
  );
}

export function followKeys(): void {
  // A clicked control must not keep the focus, or Enter would click it again.
  addEventListener('click', ({ detail }): void => {
    if (detail > 0) (document.activeElement as HTMLElement | null)?.blur();
  });
  addEventListener('keydown', (event): void => {
    const control = controlOf(event);
    const isForFocused = event.target !== document.body && ['Enter', ' '].includes(event.key);
    if (!control || isForFocused || event.altKey || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    work(control, true, event.repeat);
  });
  addEventListener('keyup', (event): void => {
    const control = controlOf(event);
    if (control) work(control, false);
  });
  // The key's release would go to another window.
  addEventListener('blur', (): void => {
    for (const control of controls) work(control, false);
  });
}
