import { GPIO_V2_LINE_SET_VALUES_IOCTL, GPIO_V2_LINE_VALUES } from '../abi.js';
import type { CallBatch } from '../system/call-batch.js';
import type { Handle } from '../system/handle.js';
import { withSystem } from '../system/shared-systems.js';
import { allocate } from '../system/system.js';
import { type ChipChoice, findChip } from './chips.js';
import type { LineRequest } from './config.js';
import { openLines } from './request.js';

/**
 * Who else may hold the same lines, in the same roles. Lines that a batch drives are shared only
 * within its system, where batches never interleave.
 */
export type Sharing = 'nobody' | 'same-system' | 'anybody';

/** One request to the kernel, which gives a line to one holder only. */
interface Claim {
  readonly opening: Promise<Handle>;
  holders: number;
}

const claims: Map<unknown, Claim> = new Map();

function packLevels(memory: Buffer, place: number, levels: number, mask: number): void {
  memory.writeUInt32LE(levels, place + GPIO_V2_LINE_VALUES.bits);
  memory.writeUInt32LE(mask, place + GPIO_V2_LINE_VALUES.mask);
}

/** One holder's use of up to 31 outputs. In levels and masks, bit i is the i-th line, not GPIO i. */
export class OutputLines {
  readonly handle: Handle;
  readonly #key: unknown;
  readonly #claim: Claim;

  static open(
    choice: ChipChoice,
    lines: readonly LineRequest[],
    systemName: string,
    sharing: Sharing,
  ): Promise<OutputLines> {
    return withSystem(systemName, async (system): Promise<OutputLines> => {
      const chip = await findChip(system, choice);
      const key =
        sharing === 'nobody'
          ? Symbol()
          : JSON.stringify([chip.name, lines, sharing === 'same-system' && systemName]);
      const claim = claims.get(key) ?? {
        holders: 0,
        opening: openLines(chip, () => lines, systemName),
      };
      claims.set(key, claim);
      claim.holders++;
      try {
        const handle = await claim.opening;
        await handle.restore();
        return new OutputLines(handle, key, claim);
      } catch (error) {
        if (--claim.holders === 0) claims.delete(key);
        throw error;
      }
    });
  }

  private constructor(handle: Handle, key: unknown, claim: Claim) {
    this.handle = handle;
    this.#key = key;
    this.#claim = claim;
  }

  get isShared(): boolean {
    return this.#claim.holders > 1;
  }

  /** Sets the lines that `mask` picks. */
  set(levels: number, mask: number): Promise<void> {
    const values = allocate(GPIO_V2_LINE_VALUES.sizeof);
    packLevels(values, 0, levels, mask);
    return this.handle.ioctl(GPIO_V2_LINE_SET_VALUES_IOCTL, values);
  }

  /** Gives a function that adds that setting to the batch, as often as it is called. */
  setter(batch: CallBatch, levels: number, mask: number): () => void {
    const place = batch.reserve(GPIO_V2_LINE_VALUES.sizeof);
    packLevels(batch.memory, place, levels, mask);
    return (): void => batch.add(this.handle, GPIO_V2_LINE_SET_VALUES_IOCTL, place, 0);
  }

  /** Call it once. The last holder lets go of the lines. */
  async close(): Promise<void> {
    if (--this.#claim.holders > 0) return;
    claims.delete(this.#key);
    await this.handle.close();
  }
}
