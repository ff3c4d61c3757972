import { existsSync } from 'node:fs';
import { type Browser, chromium } from 'playwright-core';

const executablePath = [process.env.CHROMIUM, '/usr/bin/chromium', '/usr/bin/google-chrome'].find(
  (path) => path && existsSync(path),
);

export const hasChromium: boolean = executablePath !== undefined;

export const launchChromium = (): Promise<Browser> => chromium.launch({ executablePath });
