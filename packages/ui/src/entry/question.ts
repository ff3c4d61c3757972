// A question with the answers No and Yes. It opens on No.
import { measureText, type Region } from '@oledkit/core';
import { centered, contains, cutAtBand, cutBelow } from '../screen/boxes.js';
import { directionOf, isBack, stepOf } from '../screen/focus.js';
import { lineHeightOf, snugWidthOf, widthOf } from '../screen/lettering.js';
import * as is from '../screen/rules.js';
import { narrowOf, type Theme } from '../screen/theme.js';
import {
  type Element,
  elementOf,
  type Kind,
  kindOf,
  type Node,
  type View,
} from '../screen/view.js';
import { marquee } from '../views/marquee.js';
import { text } from '../views/text.js';
import { measureDialog, rowHeightOf } from './dialog.js';

/** The words of the two answers of `confirm`. */
export interface ConfirmOptions {
  /** Default `'Yes'`. */
  readonly yes?: string;
  /** Default `'No'`. */
  readonly no?: string;
}

interface Asking {
  readonly words: string;
  /** No, then Yes. */
  readonly answers: readonly string[];
  readonly onAnswer: (isYes: boolean) => void;
}

export const readConfirmOptions: (options?: object) => ConfirmOptions = is.optionReader('confirm', {
  yes: is.TEXT,
  no: is.TEXT,
});

/** In the largest font that shows all of it, or else as a line that scrolls. */
function wordingOf(words: string, { width, height }: Region, { bodyFont, smallFont }: Theme): View {
  const font = [bodyFont, smallFont].find(
    (each): boolean =>
      measureText(words, { font: narrowOf(each), width }).height -
        each.lineHeight +
        lineHeightOf(each) <=
      height,
  );
  return font
    ? text(words, { font, align: 'center' })
    : marquee(words, { align: 'center', pause: 800 });
}

/** The room for the question, and for the two buttons. */
function cutUp({ theme, value, stage }: Node<Asking>, box: Region): [Region, Region] {
  const height = rowHeightOf(theme) + (box.height >= 48 ? theme.gap + 1 : 1);
  const parts = cutAtBand(box, stage.band);
  if (parts && snugWidthOf(value.words, theme.bodyFont) <= box.width)
    return [parts[0], centered(parts[1], box.width, height)];
  if (box.height >= height + lineHeightOf(theme.smallFont)) {
    const [above, below] = cutBelow(box, box.height - height);
    return [
      parts && parts[1].y > box.y
        ? { ...above, y: parts[1].y, height: below.y - parts[1].y }
        : above,
      below,
    ];
  }
  const width = Math.floor(0.45 * box.width);
  return [
    { ...box, width },
    { ...box, x: box.x + width + 2, width: box.width - width - 2 },
  ];
}

const QUESTION: Kind<Asking, object, { selected: number }> = kindOf<
  Asking,
  object,
  { selected: number }
>(
  { name: 'question' },
  {
    state: () => ({ selected: 0 }),
    measure: measureDialog,
    arrange(node, box): void {
      const { state, theme, value } = node;
      node.setRole('modal');
      // A second push on the dialog that covered this one must not land on Yes.
      if (!node.hasFocus) state.selected = 0;
      const [room, line] = cutUp(
        node,
        centered(box, box.width, Math.min(box.height, 7 * rowHeightOf(theme))),
      );
      const gap = line.width > 64 ? 2 * theme.gap : 2;
      const longest = Math.max(...value.answers.map((answer) => widthOf(answer, theme.bodyFont)));
      const width = Math.min(
        (line.width - gap) >> 1,
        Math.max(longest + 2 * gap, 6 * theme.iconSize),
      );
      const buttons = value.answers.map((answer: string, index: number): View => {
        const isSelected = index === state.selected;
        const look = {
          invert: isSelected,
          border: !isSelected,
          color: isSelected ? 'accent' : undefined,
        };
        return text(answer, { ...look, align: 'center', maxLines: 1, padding: Number(isSelected) });
      });
      node.adopt([wordingOf(value.words, room, theme), ...buttons] as Element[]);
      const { x } = centered(line, 2 * width + gap, line.height);
      const boxes = [room, { ...line, x, width }, { ...line, x: x + width + gap, width }];
      for (const [index, child] of node.children.entries()) node.place(child, boxes[index]);
    },
    take({ state, value: { onAnswer }, children }, event): boolean {
      if (isBack(event)) onAnswer(false);
      else if (event.type === 'select') onAnswer(state.selected === 1);
      else if (event.type === 'tap') {
        // A finger is wider than a button is high.
        const tapped = children
          .slice(1)
          .findIndex(({ box }: Node) =>
            contains(
              { x: box.x - 1, y: box.y - 3, width: box.width + 2, height: box.height + 6 },
              event,
            ),
          );
        if (tapped >= 0) onAnswer(tapped === 1);
      } else if (stepOf(event) !== 0) {
        state.selected = directionOf(event) ? Number(stepOf(event) > 0) : 1 - state.selected;
      }
      return true;
    },
  },
);

export function question(
  words: string,
  onAnswer: (isYes: boolean) => void,
  { no = 'No', yes = 'Yes' }: ConfirmOptions = {},
): Element {
  return elementOf(QUESTION, is.NO_OPTIONS, { words, answers: [no, yes], onAnswer });
}
