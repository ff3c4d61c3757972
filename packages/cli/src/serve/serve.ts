// Puts the parts of `oledkit serve` together, and takes them apart again.
import { checkNumber, messageOf } from '@oledkit/core/internal';
import type { Host } from '../host.js';
import { framebufferOf } from '../options/framebuffer.js';
import { objectTo } from '../options/idle-flags.js';
import { targetOf } from '../options/panel.js';
import { type LiveDisplay, type TransportFlags, withDisplay } from '../output/live-display.js';
import { helpOf } from './help.js';
import { serveHttp } from './http.js';
import { checkInputFlags, type InputFlags, openInputs } from './inputs.js';
import { LONGEST_TIME } from './limits.js';
import { nameOf } from './listen.js';
import { loadMqtt, MqttLink } from './mqtt.js';
import { Service } from './service.js';
import { httpSettingsOf, mqttSettingsOf, type NetworkFlags } from './settings.js';

/** Times are seconds, and 0 means never. */
export interface ServeFlags extends TransportFlags, NetworkFlags, InputFlags {
  readonly duration: number;
  readonly lifetime: number;
  readonly dimAfter: number;
  readonly sleepAfter: number;
  readonly pixelShift: boolean;
}

/** On SPI nothing tells that the panel lost its power, so its set-up is sent again this often. */
const REFRESH_MILLISECONDS: number = 60_000;
/** Less than full, since the glass stays lit for months. */
const USUAL_BRIGHTNESS: number = 0.8;

function millisecondsOf(flag: string, seconds: number): number {
  return Math.ceil(1000 * checkNumber(`${flag}, in seconds,`, seconds, 0, LONGEST_TIME / 1000));
}

export async function serve(host: Host, flags: ServeFlags): Promise<void> {
  // All that can be wrong with the flags is found before the panel is cleared.
  const panel = await targetOf(flags);
  const pageTimes = {
    duration: millisecondsOf('--duration', flags.duration),
    lifetime: millisecondsOf('--lifetime', flags.lifetime),
  };
  const idle = {
    dimAfter: millisecondsOf('--dim-after', flags.dimAfter) || undefined,
    sleepAfter: millisecondsOf('--sleep-after', flags.sleepAfter) || undefined,
    // Readings change all day, while their labels stay and burn in.
    wakeOnChange: false,
  };
  checkInputFlags(flags);
  objectTo(host, flags, ['panelContrast'], 'on the service, which takes --panel-brightness');
  const httpSettings = await httpSettingsOf(flags);
  const mqttSettings = await mqttSettingsOf(flags);
  const mqtt = mqttSettings && (await loadMqtt());

  let service: Service | undefined;
  const options = {
    panel,
    idle,
    // A second service, started by mistake, must not disturb the panel of the first.
    ...(!framebufferOf(flags.transport) && { exclusive: true }),
    pixelShift: flags.pixelShift,
    refreshInterval: REFRESH_MILLISECONDS,
    onError: (error: Error): void => service?.controls.noteFault(error),
  };
  await withDisplay(host, flags, options, async (display: LiveDisplay, signal: AbortSignal) => {
    const started = new Service(host, display, pageTimes);
    service = started;
    const parts: { close(): unknown }[] = [];
    try {
      started.controls.setBrightness(flags.panelBrightness ?? USUAL_BRIGHTNESS);
      const inputs = await openInputs(display, flags, started);
      parts.push(...inputs);
      const http = httpSettings && (await serveHttp(started, httpSettings));
      if (http) {
        parts.push(http);
        started.log(`listening on ${nameOf(http.settings.address)}`);
      }
      const device = {
        model: 'panel' in display ? display.panel.name : 'Framebuffer',
        buttons: Object.keys(flags.buttons ?? {}),
        hasKnob: flags.knob !== undefined,
      };
      const link = mqtt && new MqttLink(mqtt, started, mqttSettings, device);
      if (link) parts.push(link);
      await started.screen.run(helpOf(http?.settings, link?.topic), inputs, signal);
    } finally {
      // A picture that nobody updates would mislead, and would burn in.
      parts.push({ close: (): Promise<void> => display.close({ off: true }) });
      const closing = async (part: { close(): unknown }): Promise<unknown> => part.close();
      for (const result of await Promise.allSettled(parts.map(closing))) {
        if (result.status === 'rejected') started.warn(messageOf(result.reason));
      }
    }
  });
}
