import type { JSX } from 'preact';
import type { Device } from '../../../src/game/input/controls.ts';
import { LIMITS } from '../../../src/game/levels/tiled/limits.ts';
import type { Piece } from '../../../src/game/workshop/drawing.ts';
import type { Editor } from '../../../src/game/workshop/editor.ts';
import { meaningOf } from '../../../src/game/workshop/plan.ts';
import type { Tool } from '../../../src/game/workshop/strokes.ts';
import { NumberField } from '../ui/fields.tsx';
import type { OpenDraft } from './open-draft.ts';
import { wordsOfPiece } from './piece-words.ts';
import { placesPieces } from './pieces.ts';

const TIPS: Readonly<Partial<Record<Tool, string>>> = {
  rectangle: 'Drag from one corner to the other.',
  fill: 'Press on a patch to fill all of it.',
  erase: 'Drag over what should go.',
  move: 'Drag a thing, or drag a box round several. Press an enemy to time it.',
  wire: 'Drag from a switch or a plate to what it works. Do it again to cut the wire.',
};
const FIRST_STEP: Readonly<Record<Device, string>> = {
  keyboard: 'Drag on the field to draw walls, or hold Enter and use the arrows.',
  gamepad: 'Hold A and move to draw walls.',
  touch: 'Drag on the field to draw walls. Two fingers zoom.',
};
const PLACING: Readonly<Record<Device, string>> = {
  keyboard: 'Click the field, or press Enter, to place it.',
  gamepad: 'Move, and press A to place it.',
  touch: 'Tap the field to place it.',
};
const ZOOMING: Readonly<Record<Device, string>> = {
  keyboard: 'To come closer, turn the wheel or press +.',
  gamepad: 'To come closer, press the right stick.',
  touch: 'To come closer, spread two fingers.',
};
/** In CSS pixels. A smaller tile is hard to hit. */
const SMALL_TILE = 12;

/** Whether the start is all that stands on the map. */
function isBare({ plan }: Editor): boolean {
  return plan.things.length === 1;
}

/** Walks a newcomer to their first test, and then says what is in hand. */
export function adviceFor({ editor, view }: Pick<OpenDraft, 'editor' | 'view'>, device: Device): string {
  const { plan, piece, tool, refusal, selected } = editor;
  const [label, does] = wordsOfPiece(selected ?? piece, plan);
  const isTerrain = meaningOf(piece.name).role === 'terrain';

  if (refusal) return refusal;
  if (selected && tool === 'wire') return `${label}: now press what to wire it to.`;
  if (tool === 'draw' && isTerrain && view && view.tile < SMALL_TILE) return ZOOMING[device];
  if (tool === 'draw' && !isTerrain && isBare(editor)) return `${label}. ${PLACING[device]} Then press Test.`;
  if (tool === 'draw' && isBare(editor))
    return plan.tiles.every((tile) => tile === 'ground')
      ? FIRST_STEP[device]
      : 'Now pick an enemy or the flag, place it, and press Test.';
  return (!selected && TIPS[tool]) || `${label}. ${does}`;
}

function Timing({ editor, piece }: { editor: Editor; piece: Piece }): JSX.Element | null {
  const isEnemy = meaningOf(piece.name).role === 'enemy';
  const time = { min: 0, max: LIMITS.seconds, step: 5, unit: 's' };
  if (!isEnemy && piece.name !== 'barrel') return null;

  return (
    <div class="timing">
      {isEnemy && (
        <NumberField
          label="Arrives"
          {...time}
          zero="at once"
          value={piece.arriveSeconds ?? 0}
          onChange={(arriveSeconds) => editor.setTraits({ arriveSeconds })}
        />
      )}
      <NumberField
        label="Returns"
        {...time}
        zero="never"
        value={piece.returnSeconds ?? 0}
        onChange={(returnSeconds) => editor.setTraits({ returnSeconds })}
      />
    </div>
  );
}

/** A line about what is in hand or selected, and its settings. */
export function Advice({ draft, device }: { draft: OpenDraft; device: Device }): JSX.Element {
  const { editor } = draft;
  const { tool, selected, refusal } = editor;
  const piece = tool === 'move' ? selected : placesPieces(tool) && editor.piece;

  return (
    <div class="advice">
      <p class={refusal ? 'fault' : undefined}>{adviceFor(draft, device)}</p>
      {piece && !refusal && !isBare(editor) && <Timing editor={editor} piece={piece} />}
      {tool === 'move' && editor.shown.selection && (
        <button type="button" class="key" onClick={() => editor.eraseSelection()}>
          Clear
        </button>
      )}
    </div>
  );
}
