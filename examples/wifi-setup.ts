// Picks one of 200 Wi-Fi networks and enters its password, with one knob.
import { setTimeout as sleep } from 'node:timers/promises';
import { openEncoder } from 'oledkit';
import { column, icon, item, menu, type Running, run, spinner } from 'oledkit/ui';
import { runExample } from './support.js';

const NAMES = ['Home', 'Café Guest', 'FRITZ!Box 7590', 'Library', 'Workshop'];
let joined = 'None';

/** Stands for a scan by `nmcli`. The strongest network comes first. */
async function scan() {
  await sleep(1500);
  const network = (_: unknown, id: number) => ({ id, name: `${NAMES[id % 5]} ${id + 1}` });
  return Array.from({ length: 200 }, network).map((one) => ({ ...one, level: 0.98 ** one.id }));
}

async function join(screen: Running, name: string): Promise<void> {
  const password = await screen.prompt('Password', { mask: true, maxLength: 63 });
  if (password === undefined) return;
  let isCancelled = false;
  const wait = column([spinner(), `Joining ${name}`], { align: 'center', justify: 'center' });
  screen.push(wait).then(() => (isCancelled = true));
  await sleep(2000);
  if (isCancelled) return;
  screen.pop();
  if (password.length >= 8) joined = name;
  else if (await screen.confirm('Wrong password. Try again?')) await join(screen, name);
}

await runExample('ssd1306-128x64', async (display, signal) => {
  const inputs = [await openEncoder({ display, a: 17, b: 27, button: 22 })];
  const networks = async () =>
    (await scan()).map(({ id, name, level }) =>
      item.action(name, () => join(screen, name), { key: id, value: icon('wifi', { level }) }),
    );
  const home = () =>
    menu([item.menu('Networks', networks), item.info('Joined', joined)], { title: 'Wi-Fi' });
  const screen: Running = run(display, home, { inputs, signal, close: 'lit' });
  await screen;
});
