// The status screen, described with views and shown by `run`.
import { column, marquee, meter, run, text, type View } from 'oledkit/ui';
import { openMeasuredDisplay } from '../service/open.js';
import { LONG_TITLE, readingsNow, SHORT_TITLE } from '../service/screen.js';

const { display, fps } = await openMeasuredDisplay();

run(display, (): View => {
  const { clock, processor, memory } = readingsNow();
  return column([
    fps === 1 ? text(SHORT_TITLE) : marquee(LONG_TITLE, { speed: fps, pause: 0 }),
    text(clock),
    meter(processor, { label: 'CPU' }),
    meter(memory, { label: 'RAM' }),
  ]);
});
