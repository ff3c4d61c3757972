import { EventEmitter } from 'node:events';
import { MEBIBYTE, nearestName, quote } from '@oledkit/core/internal';
import type { View } from '@oledkit/ui';
import { MOST_NOTICES, MOST_PAGES, MOST_STORED_BYTES } from './limits.js';
import { Refusal } from './refusal.js';

/** A page or a notice. Times are milliseconds, and 0 means no limit. */
export interface Posting {
  /** It changes when a menu item in it gets another value. */
  readonly view: () => View;
  /** A picture has the whole glass, with no margin. */
  readonly isPicture: boolean;
  /** What the sender sent, for GET /pages. */
  readonly json: unknown;
  /** About how much memory it takes. */
  readonly bytes: number;
  /** How long it shows at a turn. */
  readonly duration: number;
  /** How long it is kept. */
  readonly lifetime: number;
}

/** A posting on the board. A page is known by its ID, and a notice by its key or else a number. */
export interface Entry extends Posting {
  readonly id: string;
  /** When it came, by `performance.now`. */
  readonly since: number;
  readonly expiry: NodeJS.Timeout | undefined;
}

function entryOf(id: string, posting: Posting, expire: () => void): Entry {
  const expiry = posting.lifetime > 0 ? setTimeout(expire, posting.lifetime).unref() : undefined;
  return { ...posting, id, since: performance.now(), expiry };
}

/** The pages and the notices, and which of them show. It emits `change`, and knows no display. */
export class Board extends EventEmitter {
  /** In the order of their IDs, so that it does not depend on which sender started first. */
  #pages: Entry[] = [];
  #pageId: string | undefined;
  /** The first one shows. */
  #notices: Entry[] = [];
  #noticeCount: number = 0;
  #dismissal: NodeJS.Timeout | undefined;

  get pages(): readonly Entry[] {
    return this.#pages;
  }

  /** The page whose turn it is. */
  get page(): Entry | undefined {
    return this.#pages.find(({ id }: Entry): boolean => id === this.#pageId);
  }

  get notice(): Entry | undefined {
    return this.#notices[0];
  }

  setPage(id: string, posting: Posting): void {
    const others = this.#pages.filter((page: Entry): boolean => page.id !== id);
    if (others.length >= MOST_PAGES) {
      throw new Refusal(
        409,
        `There are ${MOST_PAGES} pages, which is the limit. Delete one first.`,
      );
    }
    this.#makeRoom(
      posting,
      this.#pages.find((page: Entry): boolean => page.id === id),
    );
    this.#pages = [...others, entryOf(id, posting, (): void => this.deletePage(id))].sort(
      (one: Entry, other: Entry): number => (one.id < other.id ? -1 : 1),
    );
    this.#pageId ??= id;
    this.emit('change');
  }

  deletePage(id: string): void {
    const index = this.#pages.findIndex((page: Entry): boolean => page.id === id);
    if (index < 0) return;
    clearTimeout(this.#pages.splice(index, 1)[0].expiry);
    if (id === this.#pageId) this.#pageId = (this.#pages[index] ?? this.#pages[0])?.id;
    this.emit('change');
  }

  turnTo(id: string): void {
    const ids = this.#pages.map((page: Entry): string => page.id);
    if (!ids.includes(id)) {
      const nearest = nearestName(id, ids);
      const advice = nearest ? `Did you mean ${quote(nearest)}?` : 'Send the page first.';
      throw new Refusal(404, `There is no page ${quote(id)}. ${advice}`);
    }
    this.#pageId = id;
    this.emit('change');
  }

  /** A notice takes the place of one with the same key. Otherwise it waits for its turn. */
  addNotice(key: string | undefined, posting: Posting): void {
    const id = key === undefined ? `number ${this.#noticeCount++}` : `key ${key}`;
    const same = this.#notices.findIndex((notice: Entry): boolean => notice.id === id);
    const index = same < 0 ? this.#notices.length : same;
    if (index >= MOST_NOTICES) {
      throw new Refusal(
        429,
        `There are ${MOST_NOTICES} notices in line, which is the limit. Send fewer, or give them ` +
          'one "key" so that each replaces the last.',
      );
    }
    this.#makeRoom(posting, this.#notices[index]);
    this.#notices[index] = entryOf(id, posting, (): void => this.dismissNotice(id));
    if (index === 0) this.#showNotice();
  }

  /** Without an ID, it is the one that shows. */
  dismissNotice(id: string | undefined = this.notice?.id): void {
    const index = this.#notices.findIndex((notice: Entry): boolean => notice.id === id);
    if (index < 0) return;
    clearTimeout(this.#notices.splice(index, 1)[0].expiry);
    if (index === 0) this.#showNotice();
  }

  /** Somebody is answering the notice that shows, so its duration starts again. */
  prolongNotice(): void {
    if (this.notice?.duration) this.#dismissal?.refresh();
  }

  /** Lets go of the entry that a posting replaces, unless the posting is too large to store. */
  #makeRoom({ bytes }: Posting, replaced: Entry | undefined): void {
    let total = bytes - (replaced?.bytes ?? 0);
    for (const entry of [...this.#pages, ...this.#notices]) total += entry.bytes;
    if (total > MOST_STORED_BYTES) {
      const limit = `${MOST_STORED_BYTES / MEBIBYTE} MiB`;
      throw new Refusal(409, `Pages and notices may take ${limit} in all. Send fewer pictures.`);
    }
    clearTimeout(replaced?.expiry);
  }

  #showNotice(): void {
    clearTimeout(this.#dismissal);
    const duration = this.notice?.duration;
    if (duration) this.#dismissal = setTimeout((): void => this.dismissNotice(), duration).unref();
    this.emit('change');
    if (this.notice) this.emit('notice');
  }
}
