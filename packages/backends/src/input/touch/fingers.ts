import type { Contact } from './registers.js';
import type { TouchScreenEvent } from './touch-screen.js';

/** Turns reports, which only list the fingers that are down, into what changed. */
export class Fingers {
  #down: Map<number, Contact> = new Map();

  /** Fingers are followed by track id, as their order in a report changes. */
  update(contacts: readonly Contact[]): TouchScreenEvent[] {
    const before = this.#down;
    this.#down = new Map(contacts.map((contact): [number, Contact] => [contact.id, contact]));
    const events: TouchScreenEvent[] = [];
    for (const contact of before.values()) {
      if (!this.#down.has(contact.id)) events.push({ type: 'up', ...contact, canceled: false });
    }
    for (const contact of this.#down.values()) {
      const last = before.get(contact.id);
      if (last?.x === contact.x && last.y === contact.y) continue;
      events.push({ type: last ? 'move' : 'down', ...contact, canceled: false });
    }
    return events;
  }

  /** Lifts every finger, for when the chip can no longer say. */
  cancel(): TouchScreenEvent[] {
    return this.update([]).map((event): TouchScreenEvent => ({ ...event, canceled: true }));
  }
}
