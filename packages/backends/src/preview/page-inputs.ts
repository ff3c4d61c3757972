import type { StandIn } from '../input/stand-in.js';
import type { Handling, Press, Snapshot } from './messages.js';

type OfKind<Kind> = Extract<StandIn, { kind: Kind }>;

/** A button of the page, or the push switch of a knob. */
interface Pushable {
  hold(): void;
  release(): void;
}

/** The emulated inputs that the program has opened, as the page works them. */
export class PageInputs {
  readonly #standIns: Set<StandIn> = new Set();

  add(standIn: StandIn): void {
    this.#standIns.add(standIn);
  }

  remove(standIn: StandIn): void {
    this.#standIns.delete(standIn);
  }

  listing(): Pick<Snapshot, 'touch' | 'buttons' | 'knobs'> {
    return {
      touch: this.#all('touch').length > 0,
      buttons: this.#all('buttons').flatMap(({ names }): string[] => names),
      knobs: this.#all('knob').map(({ hasButton }): boolean => hasButton),
    };
  }

  press(press: Press): void {
    const chip = this.#all('touch').at(-1)?.emulator;
    void (press ? chip?.press(press.x, press.y) : chip?.release());
  }

  /** A page may be a moment behind the program, so one that names a closed input is ignored. */
  handle(handling: Handling): void {
    if (!('down' in handling)) {
      this.#all('knob')[handling.knob]?.emulator.turn(handling.clicks);
      return;
    }
    const target =
      'button' in handling ? this.#buttons()[handling.button] : this.#knobButtons()[handling.knob];
    if (handling.down) target?.hold();
    else target?.release();
  }

  /** For when a page goes away in mid-press, and so cannot lift its finger. */
  letGo(): void {
    this.press(null);
    for (const target of [...this.#buttons(), ...this.#knobButtons()]) target?.release();
  }

  #all<Kind extends StandIn['kind']>(kind: Kind): OfKind<Kind>[] {
    return [...this.#standIns].filter((standIn): standIn is OfKind<Kind> => standIn.kind === kind);
  }

  #buttons(): Pushable[] {
    return this.#all('buttons').flatMap((standIn): Pushable[] =>
      standIn.names.map(
        (name: string): Pushable =>
          this.#whileOpen(standIn, {
            hold: (): void => standIn.emulator.hold(name),
            release: (): void => standIn.emulator.release(name),
          }),
      ),
    );
  }

  #knobButtons(): (Pushable | undefined)[] {
    return this.#all('knob').map((standIn): Pushable | undefined =>
      standIn.hasButton ? this.#whileOpen(standIn, standIn.emulator) : undefined,
    );
  }

  /** A listener may close an input between two releases. */
  #whileOpen(standIn: StandIn, target: Pushable): Pushable {
    return {
      hold: (): void => target.hold(),
      release: (): void => void (this.#standIns.has(standIn) && target.release()),
    };
  }
}
