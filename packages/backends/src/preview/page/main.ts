// The page's script. packages/backends/scripts/build-page.ts bundles it into page.generated.ts.
import type { Exit, Snapshot } from '../messages.js';
import { element } from './element.js';
import { flashOutlines, saveGlass, showGlass } from './glass.js';
import { followKeys, showInputs } from './inputs.js';
import { followPointer } from './pointer.js';
import { type Status, showRate, showReadout, showStatus } from './readout.js';

// In milliseconds.
/** Figures that change at every frame cannot be read. */
const READOUT_INTERVAL: number = 250;
const RATE_INTERVAL: number = 1000;
const RECONNECT_DELAY: number = 200;

let latest: Snapshot | undefined;
let live: boolean = false;
/** The connection that the status tells of. */
let current: EventSource | undefined;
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
  showStatus('live');
}

function leave(status: Status): void {
  live = false;
  showStatus(status);
  showInputs(undefined);
}

function connect(): void {
  const events = new EventSource('events?until=exit');
  /** False once the next connection has been started. */
  let isNewest = true;
  const reconnect = (): void => {
    if (isNewest) setTimeout(connect, RECONNECT_DELAY);
    isNewest = false;
  };
  const finish = (status: Status): void => {
    events.close();
    if (current === events) leave(status);
    reconnect();
  };
  events.onmessage = ({ data }): void => {
    latest = JSON.parse(data) as Snapshot;
    if (current !== events || !live) {
      if (current !== events) current?.close();
      current = events;
      greet(latest);
    }
    showInputs(latest);
    requestDraw();
  };
  // This connection stays, to hear how the program ends, while another looks for a new preview.
  events.addEventListener('closed', (): void => {
    leave('closed');
    reconnect();
  });
  events.addEventListener('exit', ({ data }): void => finish(JSON.parse(data) as Exit));
  events.onerror = (): void => {
    // A browser retries by itself only every 3 s, which misses a short run, and after some failures
    // not at all. But it does so in a hidden tab too, where our timers may wait for a minute.
    const leavesItToBrowser =
      document.hidden && isNewest && events.readyState !== EventSource.CLOSED;
    if (!leavesItToBrowser) finish('gone');
    else if (current === events) leave('gone');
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
followKeys();
new ResizeObserver(requestDraw).observe(element('stage'));
setInterval((): void => latest && showReadout(latest), READOUT_INTERVAL);
setInterval(countFrames, RATE_INTERVAL);
// A browser may have kept the switch's state over a reload.
applyOutlineSwitch();
connect();
