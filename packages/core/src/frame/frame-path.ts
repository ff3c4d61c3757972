import { ChipFrame, type FrameSettings } from './chip-frame.js';
import { FORMATS, planeLevels } from './formats.js';
import { type PlannerSettings, RamPlanner } from './plan/ram-planner.js';
import { SourcePicture } from './source-picture.js';
import { createWorkspace, MemoryMap, type Workspace } from './workspace.js';

/** Takes one display's pictures from light to packed frames, which stay in its own workspace. */
export class FramePath {
  /** Gives the writes that put the packed frames into the chips' RAM. */
  readonly planner: RamPlanner;
  readonly #chips: readonly ChipFrame[];
  readonly #source: SourcePicture;
  readonly #workspace: Workspace;

  constructor(settings: FrameSettings & PlannerSettings) {
    const { width, height, rotation, dither, levels, packing } = settings;
    const map = new MemoryMap();
    const [across, down] = rotation % 180 === 0 ? [width, height] : [height, width];
    const planes = planeLevels(FORMATS[packing.format], levels);
    this.#source = new SourcePicture(map, across, down, dither, planes);
    this.#chips = settings.chips.map(
      (_: unknown, chip: number): ChipFrame => new ChipFrame(map, settings, chip),
    );
    this.planner = new RamPlanner(map, this.#chips, settings);
    this.#workspace = createWorkspace(map.size);
    for (const chip of this.#chips) chip.attach(this.#workspace);
    this.planner.attach(this.#workspace);
  }

  /** Dithers, turns and packs a surface's pixels, which have colour only if the format has. */
  load(pixels: Uint8Array): void {
    this.#source.load(this.#workspace, pixels);
    for (let chip = 0; chip < this.#chips.length; chip++) this.#chips[chip].pack(this.#source);
  }
}
