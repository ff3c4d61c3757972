// A timer that does nothing: what Node itself takes to wake so many times a second.
import { writeSync } from 'node:fs';

let frames: number = 0;
setInterval((): number => frames++, 1000 / Number(process.argv[2]));
process.once('SIGTERM', (): void => {
  writeSync(1, `${frames}\n`);
  process.exit();
});
writeSync(1, 'ready\n');
