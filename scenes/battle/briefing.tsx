import type { JSX } from 'preact';
import type { BannerWords } from './banner.tsx';

/** Says what to do, on a ribbon along the wall above the arena, where it hides none of the play. */
export function Briefing({ words, opacity }: { words: BannerWords; opacity: number }): JSX.Element {
  return (
    <p class="briefing" style={{ opacity }}>
      <b>{words.heading}</b> <span>{words.line}</span> {words.note && <i>{words.note}</i>}
    </p>
  );
}
