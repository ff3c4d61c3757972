// How the board looks: its pages in turn, a notice over them, and help while there are no pages.
import { column, custom, notice, pages, stack, text, type View } from '@oledkit/ui';
import type { Board, Entry } from './board.js';

/** What to show while there are no pages: lines of text, of which the first matter most. */
export type Help = () => readonly string[];

/** A notice is never larger than the screen. */
const WHOLE_SCREEN = { width: 32768, height: 32768, padding: 0, border: false };

function helpView([first, ...rest]: readonly string[], margin: number): View {
  const others = rest.map((line: string): View => text(line, { size: 'small', optional: true }));
  return column([text(first), ...others], { justify: 'center', padding: margin });
}

function pagesView(board: Board, current: Entry, margin: number): View {
  const children = board.pages.map(
    ({ id, view, isPicture }: Entry): View =>
      stack([view()], { key: id, padding: isPicture ? 0 : margin }),
  );
  return pages(children, {
    page: current.id,
    interval: current.duration || Infinity,
    // So that a page has the same room whether or not there are others.
    indicator: false,
    onChange: (_: number, id: unknown): void => board.turnTo(id as string),
  });
}

/** Any input dismisses it, unless it holds a menu, which then lies on top and takes the input. */
function noticeView(board: Board, { id, view, isPicture }: Entry, margin: number): View {
  const dismisser = custom((): void => {}, {
    modal: true,
    onInput: (): void => board.dismissNotice(id),
    shows: [],
  });
  const frame = isPicture ? WHOLE_SCREEN : {};
  const popup = notice(view(), { ...frame, duration: Infinity });
  return stack([dismisser, popup], { key: id, padding: isPicture ? 0 : margin });
}

/** `margin` keeps text clear of the edges, over which the pixel shift moves the picture. */
export function boardView(board: Board, help: Help, margin: number): View {
  return stack([
    board.page ? pagesView(board, board.page, margin) : helpView(help(), margin),
    board.notice && noticeView(board, board.notice, margin),
  ]);
}
