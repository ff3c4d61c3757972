// The shortest useful program, for timing a start.
import { fixed6x10, openDisplay } from 'oledkit';

const display = await openDisplay({ panel: 'ssd1309-128x64', transport: { write(): void {} } });
display.surface.text('21.5 °C', 0, 0, { font: fixed6x10 });
await display.flush();
await display.close();
