import type { BusTime, Exit, Frame, Snapshot } from '../messages.js';
import { element, setText } from './element.js';

function count(amount: number, noun: string): string {
  return `${amount.toLocaleString('en')} ${noun}${amount === 1 ? '' : 's'}`;
}

/** Small amounts keep a decimal or two, and large ones none. */
function rounded(amount: number): string {
  const digits = amount < 1 ? 2 : amount < 100 ? 1 : 0;
  return amount.toLocaleString('en', { maximumFractionDigits: digits });
}

function showBus(id: string, time: BusTime | undefined): void {
  const bus = id.toUpperCase();
  if (!time) {
    setText(`${id}-title`, `${bus} allows`);
    setText(id, '–');
    setText(`${id}-note`, 'not on this module');
    return;
  }
  const clock = time.speed < 1e6 ? `${time.speed / 1e3} kHz` : `${rounded(time.speed / 1e6)} MHz`;
  setText(`${id}-title`, `${bus} at ${clock} allows`);
  setText(id, `${rounded(1e6 / time.microseconds)} fps`);
  setText(`${id}-note`, `${rounded(time.microseconds / 1000)} ms a frame`);
}

function showFrame(frame: Frame): void {
  setText('bytes', count(frame.bytes, 'byte'));
  setText(
    'bytes-note',
    `${count(frame.writes, 'write')}, ${count(frame.windows.length, 'window')}`,
  );
  showBus('i2c', frame.i2c);
  showBus('spi', frame.spi);
  setText('rate-note', `${count(frame.number, 'frame')} so far`);
}

function showViolations(violations: readonly string[]): void {
  const list = element('violation-list');
  element('violations').hidden = violations.length === 0;
  if (list.textContent === violations.join('')) return;
  list.replaceChildren(
    ...violations.map(
      (textContent): HTMLElement => Object.assign(document.createElement('li'), { textContent }),
    ),
  );
}

/** Fills in the words and figures around the glass. */
export function showReadout({ panel, frame, on, contrast, violations, touch }: Snapshot): void {
  document.title = `${panel.name} · oledkit preview`;
  setText('name', panel.name);
  setText('description', panel.description);
  const facts = [`${panel.width} × ${panel.height}`, on ? `contrast ${contrast}` : 'switched off'];
  if (touch) facts.push('click or drag to touch');
  setText('facts', facts.join(' · '));
  if (frame) showFrame(frame);
  showViolations(violations);
}

export function showRate(framesPerSecond: number): void {
  setText('rate', `${Math.round(framesPerSecond).toLocaleString('en')} fps`);
}

/** `closed` is a program that runs on with its display closed; `gone`, one that went unheard. */
export type Status = 'live' | 'closed' | 'gone' | Exit;

function wordsFor(status: Status): string {
  if (status === 'live') return 'Live';
  if (status === 'closed') return 'Display closed. Waiting for the program';
  if (status === 'gone') return 'Stopped. Waiting for the program';
  if (status.error !== undefined) return 'Crashed. Waiting for the program';
  if (status.code !== 0) return `Ended with exit code ${status.code}. Waiting for the program`;
  return 'Finished. Waiting for the next run';
}

export function showStatus(status: Status): void {
  const exit = typeof status === 'object' ? status : undefined;
  setText('status', wordsFor(status));
  element('status').classList.toggle('live', status === 'live');
  element('status').classList.toggle('finished', exit?.code === 0);
  element('status').classList.toggle('failed', Boolean(exit?.code));
  setText('crash', exit?.error ?? '');
  element('crash').hidden = !exit?.error;
}
