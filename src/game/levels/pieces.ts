import type { Layout, Vector } from '../../../machines/level.ts';
import type { Meaning } from './tileset.ts';

export const FRIENDS = ['player2', 'player3', 'player4'] as const;

/** Anything in a layout but its terrain. */
export type Piece = Exclude<Meaning, { role: 'terrain' }> & {
  readonly at: Vector;
  readonly arriveSeconds?: number;
  readonly returnSeconds?: number;
  readonly brain?: number;
  readonly links?: readonly number[];
};

/** From the floor up. The devices come first, so a link is a position in this list too. */
export function piecesOf(layout: Layout): Piece[] {
  const { devices = [], exits, secretExit, mines, pickups, ally, start, otherStarts = [], enemies } = layout;
  return [
    ...devices.map((part): Piece => ({ role: 'device', ...part })),
    ...exits.map((at): Piece => ({ role: 'exit', name: 'exit', at })),
    ...(secretExit ? [{ role: 'secretExit', name: 'secretExit', at: secretExit } as const] : []),
    ...mines.map((at): Piece => ({ role: 'mine', name: 'mine', at })),
    ...pickups.map(({ kind, at }): Piece => ({ role: 'pickup', name: kind, at })),
    ...(ally ? [{ role: 'ally', name: ally.kind, at: ally.at } as const] : []),
    { role: 'player', name: 'player', at: start },
    ...FRIENDS.flatMap((name, index): Piece[] => {
      const at = otherStarts[index];
      return at ? [{ role: 'otherPlayer', name, at }] : [];
    }),
    ...enemies.map(({ kind, ...spawn }): Piece => ({ role: 'enemy', name: kind, ...spawn })),
  ];
}
