import type Phaser from 'phaser';
import type { Terrain } from '../../../machines/level.ts';
import type { Editor } from '../../../src/game/workshop/editor.ts';
import { meaningOf, type Plan } from '../../../src/game/workshop/plan.ts';
import { boxOf } from '../../../src/game/workshop/shapes.ts';
import { deviceAt } from '../../../src/game/workshop/wiring.ts';
import { ZERO } from '../../../src/game/world/vector.ts';
import { TILE } from '../../art/arena/arena-space.ts';
import { BoardView } from '../../art/board/board-view.ts';
import { boardDensity, groundOf } from '../../art/board/paint-board.ts';
import { type Easel, onTile, paintPiece, paintThings } from '../../art/board/paint-things.ts';
import { COLOURS } from '../../art/colours.ts';
import { THEMES } from '../../art/themes.ts';
import type { OpenDraft } from './open-draft.ts';
import { paintBox, paintFaults, paintGrid, paintTimings, paintTrial, paintWire, paintWires } from './paint-overlays.ts';

/** The ground takes long to paint, so while the view moves the old picture is stretched. */
const VIEW_SETTLES_MS = 150;
/** In CSS pixels. The art of smaller tiles could not be seen, and so many would take a second to paint. */
const LEAST_PAINTED = 7;

interface Ground {
  /** None while the tiles are too small for one. */
  readonly picture?: HTMLCanvasElement;
  readonly plan: Plan;
  readonly view: BoardView;
}

export interface Sight {
  readonly showsCursor: boolean;
  readonly showsTrial: boolean;
}

function viewFor({ view, editor: { plan } }: OpenDraft, { clientWidth, clientHeight }: HTMLElement): BoardView {
  const canvas = { width: clientWidth, height: clientHeight };
  const isSame = (a: BoardView['map'], b: BoardView['map']): boolean => a.width === b.width && a.height === b.height;
  if (view && isSame(view.map, plan) && isSame(view.canvas, canvas)) return view;

  const kept = view && !view.showsAll && isSame(view.map, plan) && { tile: view.tile, middle: view.middle };
  return new BoardView(plan, canvas, { mayTurn: canvas.height > canvas.width, ...kept });
}

/** Plain colours stand in for terrain until the stroke ends and the ground is painted again. With no `dry` plan, for all of it. */
function paintWetTiles(easel: Easel, plan: Plan, dry?: Plan): void {
  const { ground, wall, water, mud, thicket } = THEMES[plan.details.look];
  const colours: Readonly<Record<Terrain, string>> = {
    ground: ground.base,
    crate: ground.base,
    wall: dry ? wall.top : COLOURS.ink,
    water: water.base,
    mud: mud.base,
    ice: COLOURS.foam,
    thicket: thicket.base,
  };

  if (!dry) {
    const [from, to] = [easel.view.toCanvas(ZERO), easel.view.toCanvas({ x: plan.width, y: plan.height })];
    easel.pen.fillStyle = colours.ground;
    easel.pen.fillRect(from.x, from.y, to.x - from.x, to.y - from.y);
  }
  for (const [index, terrain] of plan.tiles.entries()) {
    if (terrain === (dry?.tiles[index] ?? 'ground')) continue;
    onTile(easel, { x: index % plan.width, y: Math.floor(index / plan.width) }, () => {
      easel.pen.fillStyle = colours[terrain];
      easel.pen.fillRect(-TILE / 2, -TILE / 2, TILE + 0.5, TILE + 0.5);
    });
  }
}

function paintHand(easel: Easel, editor: Editor, { showsCursor }: Sight): void {
  const { stroke, cursor, tool, piece, selected } = editor;
  const { plan, selection } = editor.shown;
  const thing = selection && 'id' in selection ? plan.things.find(({ id }) => id === selection.id) : undefined;
  const wireFrom = tool === 'wire' && (selected ?? (stroke && deviceAt(plan, stroke.path[0])));

  if (selection && 'from' in selection) paintBox(easel, selection, COLOURS.gold);
  if (thing) paintBox(easel, boxOf(thing.tile, thing.tile), COLOURS.gold);
  if (!showsCursor && !stroke) return;

  if (wireFrom && plan === editor.plan) paintWire(easel, wireFrom.tile, cursor);
  if (!stroke && tool === 'draw' && meaningOf(piece.name).role !== 'terrain')
    onTile(easel, cursor, () => {
      easel.pen.globalAlpha = 0.55;
      paintPiece(easel, piece.name);
    });
  paintBox(easel, boxOf(stroke?.tool === 'rectangle' ? stroke.path[0] : cursor, cursor), COLOURS.cream);
}

/** Keeps a canvas showing the draft. It paints only when something has changed. */
export class BoardPainter {
  readonly #scene: Phaser.Scene;
  readonly #draft: OpenDraft;
  #ground: Ground | undefined;
  #painted: readonly unknown[] = [];
  #moved: { readonly view: BoardView; readonly atMs: number } | undefined;

  constructor(scene: Phaser.Scene, draft: OpenDraft) {
    this.#scene = scene;
    this.#draft = draft;
  }

  paint(canvas: HTMLCanvasElement, sight: Sight, nowMs: number): void {
    const pen = canvas.getContext('2d', { alpha: false });
    if (!pen || canvas.clientWidth === 0 || canvas.clientHeight === 0) return;
    const { editor, trial } = this.#draft;
    const view = viewFor(this.#draft, canvas);
    const density = boardDensity();
    this.#draft.view = view;

    const ground = this.#groundFor(view, density, nowMs);
    const { plan, selection } = editor.shown;
    const trail = sight.showsTrial && trial?.tries.reduce((sum, one) => sum + one.trail.length, 0);
    const { cursor, tool, mirror, piece, stroke } = editor;
    const all = [
      ground,
      view,
      plan,
      selection,
      stroke,
      cursor.x,
      cursor.y,
      tool,
      mirror,
      piece.name,
      sight.showsCursor,
      trail,
    ];
    if (all.every((part, index) => part === this.#painted[index])) return;
    this.#painted = all;

    const [width, height] = [Math.round(view.canvas.width * density), Math.round(view.canvas.height * density)];
    if (canvas.width !== width || canvas.height !== height) Object.assign(canvas, { width, height });
    pen.setTransform(density, 0, 0, density, 0, 0);
    Object.assign(pen, { lineCap: 'round', lineJoin: 'round', fillStyle: COLOURS.ink });
    pen.fillRect(0, 0, view.canvas.width, view.canvas.height);

    const [old, zoom, easel] = [ground.view.area, view.tile / TILE, { pen, view }];
    const { x, y } = view.area;
    if (ground.picture)
      pen.drawImage(ground.picture, (old.x - x) * zoom, (old.y - y) * zoom, old.width * zoom, old.height * zoom);
    paintWetTiles(easel, plan, ground.picture && ground.plan);
    paintGrid(easel, plan, mirror);
    paintThings(easel, plan);
    paintWires(easel, plan);
    paintTimings(easel, plan);
    if (sight.showsTrial && trial) paintTrial(easel, trial);
    if (!stroke) paintFaults(easel, editor.checked.warnings, COLOURS.amber);
    if (!stroke) paintFaults(easel, editor.checked.faults, COLOURS.red);
    paintHand(easel, editor, sight);
  }

  #groundFor(view: BoardView, density: number, nowMs: number): Ground {
    const [{ plan, level }, old] = [this.#draft.editor, this.#ground];
    if (this.#moved?.view !== view) this.#moved = { view, atMs: nowMs };

    const isMoving = old?.view.canvas === view.canvas && nowMs - this.#moved.atMs < VIEW_SETTLES_MS;
    if (old?.plan === plan && (old.view === view || isMoving)) return old;
    if (view.tile < LEAST_PAINTED) {
      this.#ground = { plan, view };
      return this.#ground;
    }
    // Landmarks would jump about at each stroke, and be taken for pieces.
    this.#ground = { picture: groundOf(level, view, density, this.#scene, { hasLandmarks: false }), plan, view };
    return this.#ground;
  }
}
