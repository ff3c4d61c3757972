// The page's script. packages/backends/scripts/build-page.ts bundles it into page.generated.ts.
import type { Snapshot } from '../messages.js';
import { element } from './element.js';
import { flashOutlines, saveGlass, showGlass } from './glass.js';
import { followPointer } from './pointer.js';
import { showRate, showReadout, showStatus } from './readout.js';

// In milliseconds.
/** Figures that change at every frame cannot be read. */
const READOUT_INTERVAL: number = 250;
const RATE_INTERVAL: number = 1000;
const RECONNECT_DELAY: number = 200;

let latest: Snapshot | undefined;
let live: boolean = false;
let quarterTurns: number = 0;
let drawPending: boolean = false;
let outlinedFrame: number | undefined;
let lastCount: { readonly frames: number; readonly time: number } | undefined;

function draw(): void {
  drawPending = false;
  if (!latest) return;
  showGlass(latest, quarterTurns);
  if (latest.frame && latest.frame.number !== outlinedFrame) flashOutlines(latest.frame);
  outlinedFrame = latest.frame?.number;
}

function requestDraw(): void {
  if (!drawPending) requestAnimationFrame(draw);
  drawPending = true;
}

function countFrames(): void {
  if (!latest) return;
  const now = { frames: latest.frame?.number ?? 0, time: performance.now() };
  showRate(lastCount ? (1000 * (now.frames - lastCount.frames)) / (now.time - lastCount.time) : 0);
  lastCount = now;
}

/** The first snapshot of a connection may come from another program, which counts from 1 again. */
function greet(snapshot: Snapshot): void {
  live = true;
  outlinedFrame = undefined;
  lastCount = undefined;
  element<HTMLButtonElement>('save').disabled = false;
  showReadout(snapshot);
  showStatus(true);
}

function connect(): void {
  const events = new EventSource('events');
  events.onmessage = ({ data }): void => {
    latest = JSON.parse(data) as Snapshot;
    if (!live) greet(latest);
    requestDraw();
  };
  events.onerror = (): void => {
    live = false;
    showStatus(false);
    // Browsers retry by themselves, even in a hidden tab, but some failures make them give up.
    if (events.readyState === EventSource.CLOSED) setTimeout(connect, RECONNECT_DELAY);
  };
}

const outlineSwitch: HTMLInputElement = element('show-outlines');
function applyOutlineSwitch(): void {
  element('outlines').style.visibility = outlineSwitch.checked ? 'visible' : 'hidden';
}
outlineSwitch.addEventListener('change', applyOutlineSwitch);
element('turn').addEventListener('click', (): void => {
  quarterTurns = (quarterTurns + 1) % 4;
  requestDraw();
});
element('save').addEventListener('click', (): void => latest && saveGlass(latest, quarterTurns));
followPointer(element('picture'), (): Snapshot['panel'] | undefined =>
  live && latest?.touch ? latest.panel : undefined,
);
new ResizeObserver(requestDraw).observe(element('stage'));
setInterval((): void => latest && showReadout(latest), READOUT_INTERVAL);
setInterval(countFrames, RATE_INTERVAL);
// A browser may have kept the switch's state over a reload.
applyOutlineSwitch();
connect();
