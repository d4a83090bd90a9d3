import type { ComponentChild, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { OwnBrain } from '../../../machines/brains/own-brain.ts';
import type { Stance } from '../../../machines/brains/percepts-and-stances.ts';
import { isWarning, signalsFor } from '../../../machines/brains/strikes.ts';
import type { Way } from '../../../machines/brains/ways.ts';
import { nameOfState, STANCE_WORDS, wordsOfWay } from '../../../machines/brains/words.ts';
import { addStyles } from '../styles.ts';
import styles from './brain-chart.css?inline';
import { CHART, layOutChart } from './lay-out-chart.ts';

// The sheet comes with the code, which is loaded only when a chart is first drawn.
addStyles('brain-chart', [styles]);

const FULL = { card: 13.5, heading: 3, margin: 4 };
const BRIEF = { card: 10, heading: 1.7, margin: 2.6 };

interface ChartProps {
  readonly brain: OwnBrain;
  isLit(state: number): boolean;
  isWayLit(way: Way): boolean;
  /** Beside a state's name. */
  markOf(state: number): ComponentChild;
  /** With it, each state is a button, and says what it does. */
  onPick?(state: number): void;
}

/** The two things that most mark a stance out. */
function summaryOf({ deed, rams, signal, move, aim, cover, armour, shields }: Stance): string {
  const words = [
    deed && STANCE_WORDS.deed[deed],
    signal && `shows ${STANCE_WORDS.signal[signal]}`,
    rams ? 'rams' : move && STANCE_WORDS.move[move],
    cover,
    armour && armour !== 'none' && 'armoured',
    shields && 'shields',
    aim && `aims ${STANCE_WORDS.aim[aim]}`,
  ];
  return words.filter(Boolean).slice(0, 2).join(', ') || 'stands still';
}

function toneOf(stance: Stance): string {
  if (signalsFor(stance).length > 0) return 'strikes';
  return isWarning(stance.signal) ? 'warns' : 'calm';
}

/** A maker's brain, drawn as a statechart. Its size follows the font's. */
export function BrainChart({ brain, isLit, isWayLit, markOf, onPick }: ChartProps): JSX.Element {
  const size = onPick ? FULL : BRIEF;
  const { width, height, cards, arrows, start } = useMemo(() => layOutChart(brain, size), [brain, size]);
  const Card = onPick ? 'button' : 'div';

  return (
    <div class="brain-chart" style={{ width: `${width}em`, height: `${height}em`, '--row': `${CHART.row}em` }}>
      <svg viewBox={`0 0 ${width} ${height}`} aria-hidden="true">
        <g>
          <circle cx={width / 2} cy={CHART.edge} r={0.3} />
          <path class="line" d={start.line} />
          <path d={start.head} />
        </g>
        {/* Lit ones go last, to lie over any that share their lane. */}
        {arrows
          .toSorted((a, b) => Number(isWayLit(a.way)) - Number(isWayLit(b.way)))
          .map(({ way, line, head }, index) => (
            <g key={index} class={isWayLit(way) ? 'lit' : undefined}>
              <path class="line" d={line} />
              <path d={head} />
            </g>
          ))}
      </svg>
      {cards.map(({ top, ways }, index) => {
        const stance = brain.states[index]?.stance ?? {};
        return (
          <Card
            key={index}
            {...(onPick && { type: 'button', onClick: () => onPick(index) })}
            class={`state ${toneOf(stance)}`}
            aria-current={isLit(index)}
            style={{ top: `${top}em`, left: `${size.margin}em`, width: `${size.card}em` }}
          >
            <span class="heading" style={{ height: `${size.heading}em` }}>
              <b>{nameOfState(brain, index)}</b>
              {markOf(index)}
              {onPick && <small>{summaryOf(stance)}</small>}
            </span>
            {ways.map((way, row) => (
              <span key={row} class={isWayLit(way) ? 'way lit' : 'way'}>
                <small>{wordsOfWay(way)}</small>
              </span>
            ))}
          </Card>
        );
      })}
    </div>
  );
}
