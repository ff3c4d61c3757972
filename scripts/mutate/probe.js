// Loaded into every Node process of a test, through NODE_OPTIONS. With `?mutant=ID` it switches that
// break on. With `?log=FILE` it writes down which breaks the process passes, and when.
import { appendFileSync } from 'node:fs';

const query = new URL(import.meta.url).searchParams;
const [log, interval] = [query.get('log'), Number(query.get('interval'))];
// A test's fake timers replace the global one.
const { now } = Date;
const lastLogged = {};

function note(_counts, id) {
  const time = now();
  if (lastLogged[id] > time - interval) return true;
  lastLogged[id] = time;
  appendFileSync(log, `${id} ${time} ${process.pid}\n`);
  return true;
}

// These are the names that Stryker's instrumented code uses. The limit ends an endless loop.
globalThis.__stryker__ = log
  ? { mutantCoverage: { static: new Proxy({}, { set: note }) } }
  : { activeMutant: query.get('mutant'), hitCount: 0, hitLimit: 1e9 };
