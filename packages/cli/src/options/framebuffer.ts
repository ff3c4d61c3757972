import type { FramebufferOptions } from '@oledkit/backends';
import { quote } from '@oledkit/core/internal';
import { usageError } from '../support/messages.js';

const SETTING: RegExp = /^(width|height|depth|levels)\s*=\s*(\d+)$/i;

/** Reads a transport such as `fb:1,width=320,height=240,depth=16`. Other kinds give undefined. */
export function framebufferOf(transport: string = ''): FramebufferOptions | undefined {
  const rest = /^\s*fb\s*(?::(.*))?$/is.exec(transport);
  if (!rest) return undefined;
  const [device, ...settings] = (rest[1] ?? '').split(',').map((field) => field.trim());
  if (device === '' || device.includes('=')) {
    throw usageError(
      'Say which framebuffer, as in "fb:1" or "fb:fb_st7789v". "oledkit doctor" lists them.',
    );
  }
  const entries = settings.filter(Boolean).map((setting: string): [string, number] => {
    const [, name, value] = SETTING.exec(setting) ?? [];
    if (name) return [name.toLowerCase(), Number(value)];
    throw usageError(
      `A framebuffer has no setting ${quote(setting)}. It takes width, height, depth and levels, ` +
        'as in "fb:1,width=320,height=240,depth=16".',
    );
  });
  return { device, ...Object.fromEntries(entries) };
}
