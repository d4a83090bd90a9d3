import type { JSX } from 'preact';
import { RUN_LENGTH, STRETCH_LENGTH } from '../../machines/expedition/roads.ts';
import type { Leg } from '../../machines/expedition/run.ts';
import { Icon } from '../ui/icon.tsx';
import { type LegMark, markOf } from './marks.ts';
import { MARK_WORDS } from './words.ts';

const SKULL =
  'M12 3C7 3 4 6.5 4 11q0 3.5 3 5v4h10v-4q3-1.5 3-5c0-4.5-3-8-8-8zM8.8 9a2.2 2.2 0 1 1 0 4.4 2.2 2.2 0 0 1 0-4.4zm6.4 0a2.2 2.2 0 1 1 0 4.4 2.2 2.2 0 0 1 0-4.4z';
const LINES: Readonly<Record<LegMark, string>> = {
  clean: 'M6 12.5l4 4 8-9',
  retried: 'M17.5 14a6 6 0 1 1-1.5-6.2l2 2M18.5 5.5v4.5H14',
  fell: 'M7 7l10 10M17 7L7 17',
  ahead: '',
};

export function Skull(): JSX.Element {
  return (
    <svg class="skull" viewBox="0 0 24 24" aria-hidden="true">
      <path d={SKULL} fill="currentcolor" fill-rule="evenodd" />
    </svg>
  );
}

/** Each mark has a shape of its own, as well as a colour. */
export function Stop({ mark }: { mark: LegMark }): JSX.Element {
  return (
    <svg class={`stop ${mark}`} viewBox="0 0 24 24" aria-hidden="true">
      <path d={LINES[mark]} />
    </svg>
  );
}

interface TrackProps {
  readonly legs: readonly Leg[];
  /** The number of the battle that the tank stands at. A run that is over has none. */
  readonly at?: number;
}

/** Twelve battles on a road. Past the last boss, it shows the twelve that the run has come to. */
export function Track({ legs, at }: TrackProps): JSX.Element {
  const first = RUN_LENGTH * Math.floor(((at ?? legs.length) - 1) / RUN_LENGTH);
  const marks = Array.from({ length: RUN_LENGTH }, (_, index) => markOf(legs[first + index], at === undefined));
  const tally = Object.entries(MARK_WORDS).flatMap(([mark, words]) => {
    const { length } = marks.filter((one) => one === mark);
    return length > 0 ? `${length} ${words}` : [];
  });

  return (
    <div class="track" role="img" aria-label={`Battles: ${tally.join(', ')}`}>
      {marks.map((mark, index) => {
        const [isBoss, isHere] = [(index + 1) % STRETCH_LENGTH === 0, first + index + 1 === at];
        return (
          <span key={index} class={isBoss ? 'boss' : undefined} data-reached={mark !== 'ahead' || isHere}>
            <Stop mark={mark} />
            {isBoss && mark === 'ahead' && !isHere && <Skull />}
            {isHere && <Icon name="player-hull" />}
            {isHere && <Icon name="player-turret" />}
          </span>
        );
      })}
    </div>
  );
}
