import type { JSX } from 'preact';
import type { BannerWords } from './banner.tsx';

interface BriefingProps {
  /** Shown only where the briefing covers the status bar's own. */
  readonly title: string;
  readonly words: BannerWords;
  readonly opacity: number;
}

/** Says what to do, on a ribbon along the wall above the arena, where it hides none of the play. */
export function Briefing({ title, words, opacity }: BriefingProps): JSX.Element {
  return (
    <div class="briefing" style={{ opacity }}>
      <p class="level">{title}</p> <h2>{words.heading}</h2> <p class="hint">{words.line}</p>{' '}
      {words.note && <p class="aside">{words.note}</p>}
    </div>
  );
}
