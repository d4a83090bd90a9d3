import type { JSX } from 'preact';
import { TILES } from '../../../src/game/levels/tileset.ts';
import type { Piece } from '../../../src/game/workshop/drawing.ts';
import type { Editor } from '../../../src/game/workshop/editor.ts';
import { meaningOf, type PieceName } from '../../../src/game/workshop/plan.ts';
import { isBoss } from '../../../src/game/world/tank-kinds.ts';
import { svgOfTile } from '../../art/tile-pictures.ts';
import { keptAddresses } from '../../ui/icon.tsx';
import { wordsOfPiece } from './piece-words.ts';
import { isSamePiece, placesPieces } from './pieces.ts';

/** The editor numbers friends by itself. */
const LEFT_OUT: readonly PieceName[] = ['player3', 'player4'];
const GROUPS = ['Terrain', 'Starts, goals and pickups', 'Enemies', 'Devices', 'Bosses'] as const;

function groupOf(name: PieceName): (typeof GROUPS)[number] {
  const meaning = meaningOf(name);
  if (meaning.role === 'enemy') return isBoss(meaning.name) ? 'Bosses' : 'Enemies';
  if (meaning.role === 'terrain') return 'Terrain';
  return meaning.role === 'device' ? 'Devices' : 'Starts, goals and pickups';
}

const pictureOf = keptAddresses(
  (name: PieceName) => `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 48 48">${svgOfTile(name)}</svg>`,
);

export function PieceButton({
  editor,
  piece,
  onTake,
}: {
  editor: Editor;
  piece: Piece;
  onTake(piece: Piece): void;
}): JSX.Element {
  const [label, does] = wordsOfPiece(piece, editor.plan);
  const isInHand = isSamePiece(piece, editor.piece) && placesPieces(editor.tool);

  return (
    <button
      type="button"
      class={piece.brain === undefined ? 'key piece' : 'key piece own'}
      title={`${label}. ${does}`}
      aria-label={label}
      aria-pressed={isInHand}
      data-first={isInHand ? '' : undefined}
      onClick={() => onTake(piece)}
    >
      <img src={pictureOf(piece.name)} alt="" draggable={false} />
      <span>{label}</span>
    </button>
  );
}

/** Everything that a map can hold. */
export function Palette({ editor, onTake }: { editor: Editor; onTake(piece: Piece): void }): JSX.Element {
  const own = (editor.plan.details.brains ?? []).map(({ body }, brain) => ({ name: body, brain }));
  const pieces: Piece[] = [...own, ...[...TILES.values()].map(({ name }) => ({ name }))];

  return (
    <>
      {GROUPS.map((group) => (
        <section key={group} class="pieces" aria-label={group}>
          <h3>{group}</h3>
          {pieces
            .filter(({ name }) => groupOf(name) === group && !LEFT_OUT.includes(name))
            .map((piece) => (
              <PieceButton key={`${piece.name} ${piece.brain}`} editor={editor} piece={piece} onTake={onTake} />
            ))}
        </section>
      ))}
    </>
  );
}
