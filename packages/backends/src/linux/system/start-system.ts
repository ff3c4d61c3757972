import { OledError } from '@oledkit/core';
import { checkChoice, messageOf } from '@oledkit/core/internal';
import { KoffiSystem } from './koffi-system.js';
import type { System } from './system.js';

export interface StartedSystem {
  readonly system: System;
  /** On the perl route, why koffi was passed over, as a sentence. */
  readonly whyNotKoffi?: string;
}

async function startPerl(whyNotKoffi: string, cause?: unknown): Promise<StartedSystem> {
  try {
    const { PerlSystem } = await import('./perl-system.js');
    return { system: await PerlSystem.start(), whyNotKoffi };
  } catch (error) {
    throw new OledError(
      'MISSING_DEPENDENCY',
      `I2C, SPI and GPIO need koffi or perl, and ${messageOf(error)} Install perl, as with ` +
        `"apt install perl-base" or "apk add perl". ${whyNotKoffi}`,
      { cause: cause ?? error },
    );
  }
}

/** Takes koffi where it loads, and else perl. `OLEDKIT_SYSTEM_CALLS` in the environment overrules. */
export async function startSystem(hasThread: boolean): Promise<StartedSystem> {
  if (process.platform !== 'linux') {
    throw new OledError(
      'UNSUPPORTED',
      `I2C, SPI and GPIO need Linux, and this is ${process.platform}. ` +
        'Use the transport "preview" to see the picture in a browser.',
    );
  }
  const choice = process.env.OLEDKIT_SYSTEM_CALLS;
  if (choice && checkChoice('OLEDKIT_SYSTEM_CALLS', choice, ['koffi', 'perl']) === 'perl') {
    return startPerl('OLEDKIT_SYSTEM_CALLS asks for perl.');
  }
  try {
    return { system: await KoffiSystem.start(hasThread) };
  } catch (error) {
    if (choice) throw error;
    return startPerl(messageOf(error), error);
  }
}
