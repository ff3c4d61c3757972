import { createRequire } from 'node:module';

const { resolve } = createRequire(import.meta.url);

export const FONT_FILE: string = resolve('dejavu-fonts-ttf/ttf/DejaVuSans.ttf');
export const MONOSPACE_FILE: string = resolve('dejavu-fonts-ttf/ttf/DejaVuSansMono.ttf');
