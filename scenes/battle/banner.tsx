import type { ComponentChildren, JSX } from 'preact';
import { COLOURS } from '../art/colours.ts';
import type { SpriteName } from '../art/sprite-names.ts';
import { Icon } from '../ui/icon.tsx';

export interface BannerWords {
  readonly heading: string;
  readonly line: string;
  /** Smaller, under the line. */
  readonly note?: string;
  /** How the race with the ghost went. */
  readonly race?: string;
  readonly emblem?: SpriteName;
  readonly colour?: string;
}

interface BannerProps {
  readonly words: BannerWords;
  readonly opacity?: number;
  /** Under the words. */
  readonly children?: ComponentChildren;
}

/** A card with a heading and a line under it, which pops up over a battle. */
export function Banner({ words, opacity = 1, children }: BannerProps): JSX.Element {
  const { heading, line, note, race, emblem, colour = COLOURS.gold } = words;

  return (
    <div class="card banner" style={{ opacity }}>
      {emblem && <Icon name={emblem} />}
      <div>
        <h2 style={{ color: colour }}>{heading}</h2>
        <p>{line}</p>
        {note && <p class="note">{note}</p>}
        {race && <p class="race">{race}</p>}
        {children}
      </div>
    </div>
  );
}
