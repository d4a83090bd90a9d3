import type { JSX } from 'preact';
import { isMiniGame } from '../../machines/level.ts';
import type { Tally, World } from '../../src/game/world/world.ts';
import { formatNumber } from '../art/formats.ts';
import { colourOf, nameOf } from '../art/liveries.ts';
import { Mark } from '../ui/mark.tsx';

const COLUMNS: readonly (readonly [keyof Tally, string])[] = [
  ['hits', 'Hits'],
  ['stars', 'Stars'],
  ['rescues', 'Rescues'],
  ['points', 'Points'],
];

function columnsOf({ level }: World): typeof COLUMNS {
  return isMiniGame(level) ? COLUMNS.slice(-1) : COLUMNS;
}

/** For screen readers. */
export function wordsOfTallies(world: World): string[] {
  if (world.players.length < 2) return [];
  return world.players.map(
    ({ id, tally }) =>
      `${nameOf(id)}: ${columnsOf(world)
        .map(([key, label]) => `${label.toLowerCase()} ${tally[key]}`)
        .join(', ')}`,
  );
}

/** Who did what in a battle of co-op. The most of each is picked out. */
export function Tallies({ world }: { world: World }): JSX.Element | null {
  const [{ players }, columns] = [world, columnsOf(world)];
  if (players.length < 2) return null;
  const isMost = (key: keyof Tally, figure: number): boolean =>
    figure > 0 && players.every(({ tally }) => tally[key] <= figure);

  return (
    <table class="tallies">
      <thead>
        <tr>
          <td />
          {columns.map(([key, label]) => (
            <th key={key} scope="col">
              {label}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {players.map(({ id, tally }) => (
          <tr key={id}>
            <th scope="row" style={{ color: colourOf(id) }}>
              <Mark id={id} isNamed /> {nameOf(id)}
            </th>
            {columns.map(([key]) => (
              <td key={key} class={isMost(key, tally[key]) ? 'most' : undefined}>
                {formatNumber(tally[key])}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
