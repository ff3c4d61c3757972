import type { Snapshot } from '../messages.js';
import { send } from './send.js';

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
    send({ route: 'pointer', message: { x, y }, isMove });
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
    send({ route: 'pointer', message: null });
  };
  canvas.addEventListener('pointerup', lift);
  canvas.addEventListener('pointercancel', lift);
}
