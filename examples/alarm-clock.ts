// An alarm clock on two buttons. `select` opens the alarms, and deleting one asks first.
import { openButtons } from 'oledkit';
import { column, icon, item, menu, type Running, row, run, text } from 'oledkit/ui';
import { runExample } from './support.js';

const alarm = (time: string) => ({ id: Math.random(), time, isOn: true });
let alarms = [alarm('06:45'), alarm('09:00')];
let silenced = '';
const now = () => new Date().toTimeString().slice(0, 5);
const isRinging = () => silenced !== now() && alarms.some((one) => one.isOn && one.time === now());

function face() {
  const times = alarms.flatMap(({ time, isOn }) => (isOn ? [time] : [])).sort();
  const next = times.find((time) => time > now()) ?? times[0] ?? 'Off';
  const foot = row([icon('bell'), isRinging() ? 'Wake up' : next], { justify: 'center' });
  return column([text(now(), { size: 'fit' }), foot], { invert: isRinging() });
}

function rowOf(one: ReturnType<typeof alarm>) {
  const remove = () => (alarms = alarms.filter((other) => other !== one));
  const items = [
    item.time('Time', one.time, (time) => (one.time = time)),
    item.toggle('On', one.isOn, (isOn) => (one.isOn = isOn)),
    item.action('Delete', remove, { confirm: `Delete the alarm at ${one.time}?` }),
  ];
  return item.menu(one.time, items, { key: one.id, value: one.isOn ? 'On' : 'Off' });
}

const add = item.action('Add', () => alarms.push(alarm('07:30')));
const list = () => menu([...alarms.map(rowOf), add], { title: `Alarms, ${now()}` });

await runExample('ssd1306-128x64', async (display, signal) => {
  const inputs = [await openButtons({ display, pins: { next: 5, select: 6 } })];
  function onInput({ type }: { type: string }): void {
    if (isRinging()) silenced = now();
    else if (type === 'select') screen.push(list);
  }
  const screen: Running = run(display, face, { inputs, onInput, signal, close: 'lit' });
  await screen;
});
