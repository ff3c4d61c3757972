// The shortest useful program with views, for timing a start.
import { openDisplay } from 'oledkit';
import { column, meter, run } from 'oledkit/ui';

const display = await openDisplay({ panel: 'ssd1309-128x64', transport: { write(): void {} } });
const view = column(['Kitchen', meter(0.3, { label: 'CPU' }), meter(0.6, { label: 'RAM' })]);
// A screen that stops at once still shows its last frame.
await run(display, view, { close: false, signal: AbortSignal.abort() });
