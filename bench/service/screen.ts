// What every program of the service benchmark shows. peers/luma_service.py has the same.

export const SHORT_TITLE: string = 'Kitchen';
/** Too long for any panel here, so it scrolls, a pixel a frame. */
export const LONG_TITLE: string = 'Claude Debussy - Suite bergamasque, L. 75: III. Clair de lune';

/** Each changes once a second. The meters go from 0 to 1. */
export interface Readings {
  readonly clock: string;
  readonly processor: number;
  readonly memory: number;
}

export function readingsNow(): Readings {
  const second = Math.floor(Date.now() / 1000);
  const twoDigits = (value: number): string => String(Math.floor(value)).padStart(2, '0');
  return {
    clock: `${twoDigits((second / 3600) % 24)}:${twoDigits((second / 60) % 60)}:${twoDigits(second % 60)}`,
    processor: ((second * 37) % 101) / 100,
    memory: (40 + (second % 20)) / 100,
  };
}
