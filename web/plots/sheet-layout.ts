// Where the cards of the frame sheet go. All are one size, so any card's place follows from its number.

export interface SheetLayout {
  columns: number;
  cardWidth: number;
  cardHeight: number;
  /** From one card's corner to the next one's. */
  stepX: number;
  stepY: number;
}

// In rem, as the page grows for a projector.
const GAP = 0.5;
const CAPTION = 1.5;
const NOTE = 1;
const LEAST_WIDTH = 9.25;

interface Cards {
  count: number;
  /** The map's width over its height. */
  aspect: number;
  /** Whether a line of notes stands under each caption. */
  noted: boolean;
}

/** Wide maps get fewer and wider cards, and a handful of cards grow to use the room. */
export function sheetLayout(width: number, { count, aspect, noted }: Cards, rem: number): SheetLayout {
  const gap = GAP * rem;
  const least = LEAST_WIDTH * rem * Math.sqrt(Math.max(1, aspect / 2));
  const fitting = Math.floor((width + gap) / (least + gap));
  const columns = Math.max(1, Math.min(fitting, Math.max(2, Math.ceil(Math.sqrt(count)))));
  const cardWidth = Math.floor((width + gap) / columns - gap);
  const cardHeight = Math.round((CAPTION + (noted ? NOTE : 0)) * rem + 12 + (cardWidth - 12) / Math.max(aspect, 0.6));
  return { columns, cardWidth, cardHeight, stepX: cardWidth + gap, stepY: cardHeight + gap };
}

/** The cards from `first` up to but not including `end` are in view, or within half a row of it. */
export function cardsInView({ columns, stepY }: SheetLayout, top: number, height: number) {
  return {
    first: columns * Math.max(0, Math.floor(top / stepY - 0.5)),
    end: columns * Math.ceil((top + height) / stepY + 0.5),
  };
}

/** The card that a key leads to from card `at`, not yet held within the sheet. Undefined for any other key. */
export function cardAfterKey({ columns, stepY }: SheetLayout, height: number, key: string, at: number) {
  const page = columns * Math.max(1, Math.floor(height / stepY));
  const steps: Record<string, number | undefined> = {
    ArrowLeft: -1,
    ArrowRight: 1,
    ArrowUp: -columns,
    ArrowDown: columns,
    PageUp: -page,
    PageDown: page,
    Home: Number.NEGATIVE_INFINITY,
    End: Number.POSITIVE_INFINITY,
  };
  const step = steps[key];
  return step === undefined ? undefined : at + step;
}
