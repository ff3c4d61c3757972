import type { Press, Snapshot } from '../messages.js';

interface Step {
  readonly press: Press;
  readonly isMove: boolean;
}

const steps: Step[] = [];
let sending: boolean = false;

/** One request at a time keeps the steps in order. Of the moves made meanwhile, the last counts. */
async function send(step: Step): Promise<void> {
  if (step.isMove && steps.at(-1)?.isMove) steps.pop();
  steps.push(step);
  if (sending) return;
  sending = true;
  for (let next = steps.shift(); next; next = steps.shift()) {
    // A failure means that the program has ended, which the status shows.
    await fetch('pointer', { method: 'POST', body: JSON.stringify(next.press) }).catch(
      (): void => undefined,
    );
  }
  sending = false;
}

/** Makes the main button one finger. `touchPanel` gives the panel while a program listens. */
export function followPointer(
  canvas: HTMLElement,
  touchPanel: () => Snapshot['panel'] | undefined,
): void {
  let finger: number | undefined;
  const press = (event: PointerEvent, isMove: boolean): void => {
    const panel = touchPanel();
    if (!panel || event.pointerId !== finger) return;
    // The offsets are along the canvas's own axes, however it is turned.
    const x = Math.floor((event.offsetX * panel.width) / canvas.clientWidth);
    const y = Math.floor((event.offsetY * panel.height) / canvas.clientHeight);
    void send({ press: { x, y }, isMove });
  };
  canvas.addEventListener('pointerdown', (event): void => {
    if (event.button !== 0 || finger !== undefined || !touchPanel()) return;
    finger = event.pointerId;
    canvas.setPointerCapture(finger);
    press(event, false);
  });
  canvas.addEventListener('pointermove', (event): void => press(event, true));
  const lift = (event: PointerEvent): void => {
    if (event.pointerId !== finger) return;
    finger = undefined;
    void send({ press: null, isMove: false });
  };
  canvas.addEventListener('pointerup', lift);
  canvas.addEventListener('pointercancel', lift);
}
