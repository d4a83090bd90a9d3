import type { Goal, Level } from '../../../machines/level.ts';
import { type Fault, faultsOf, warningsOf } from '../levels/checks/faults.ts';
import type { Vector } from '../world/vector.ts';
import { type Mirror, type Piece, withErased, withoutThing } from './drawing.ts';
import { History } from './history.ts';
import { withChanged } from './moving.ts';
import { isSameTile, levelOf, type Plan, planOf, type Thing, type Traits } from './plan.ts';
import { lineOf, nearestOnMap, tilesIn } from './shapes.ts';
import { endOf, type Outcome, outcomeOf, outcomeOfStroke, type Selection, type Stroke, type Tool } from './strokes.ts';

interface Checked {
  readonly faults: readonly Fault[];
  readonly warnings: readonly Fault[];
}

/** One open draft: its history, and what the maker has in hand. It knows no screen and no device. */
export class Editor {
  mirror: Mirror = 'off';
  /** Why the last stroke did less than was asked. */
  refusal: string | undefined;
  readonly #history: History<{ readonly plan: Plan; readonly level: Level<Goal>; checked?: Checked }>;
  readonly #save: (level: Level<Goal>) => void;
  #tool: Tool = 'draw';
  #piece: Piece = { name: 'wall' };
  #cursor: Vector;
  #selection: Selection | undefined;
  #stroke: { readonly stroke: Stroke; readonly outcome: Outcome } | undefined;

  constructor(level: Level<Goal>, save: (level: Level<Goal>) => void) {
    this.#history = new History({ plan: planOf(level), level });
    this.#save = save;
    this.#cursor = { x: Math.floor(level.layout.width / 2), y: Math.floor(level.layout.height / 2) };
  }

  get plan(): Plan {
    return this.#history.now.plan;
  }

  get level(): Level<Goal> {
    return this.#history.now.level;
  }

  get checked(): Checked {
    const { now } = this.#history;
    now.checked ??= { faults: faultsOf(now.level), warnings: warningsOf(now.level) };
    return now.checked;
  }

  /** With the stroke that is under way. */
  get shown(): Outcome {
    return this.#stroke?.outcome ?? { plan: this.plan, selection: this.#selection };
  }

  get stroke(): Stroke | undefined {
    return this.#stroke?.stroke;
  }

  get selected(): Thing | undefined {
    const selection = this.#selection;
    return selection && 'id' in selection ? this.plan.things.find(({ id }) => id === selection.id) : undefined;
  }

  get canUndo(): boolean {
    return this.#history.canUndo;
  }

  get canRedo(): boolean {
    return this.#history.canRedo;
  }

  get cursor(): Vector {
    return nearestOnMap(this.plan, this.#cursor);
  }

  get tool(): Tool {
    return this.#tool;
  }

  set tool(tool: Tool) {
    this.#letGo();
    this.#tool = tool;
  }

  /** An undo may have taken its brain away, or given that another body. */
  get piece(): Piece {
    const { brain, ...piece } = this.#piece;
    const body = brain === undefined ? undefined : this.plan.details.brains?.[brain]?.body;
    return body ? { ...piece, name: body, brain } : piece;
  }

  /** Takes up a tool that can place it. Only terrain is likely to be wanted by the boxful. */
  take(piece: Piece, { keepsShape = false } = {}): void {
    this.tool = keepsShape && (this.#tool === 'rectangle' || this.#tool === 'fill') ? this.#tool : 'draw';
    this.#piece = piece;
  }

  /** Of the thing that is selected, or else of the piece in hand. */
  setTraits(traits: Traits): void {
    const { plan, selected } = this;
    if (!selected) this.#piece = { ...this.#piece, ...traits };
    else this.#apply(outcomeOf(plan, withChanged(plan, selected, { ...selected, ...traits })));
    this.#selection = selected && { id: selected.id };
  }

  moveCursor(tile: Vector): void {
    this.#cursor = nearestOnMap(this.plan, tile);
    const { stroke } = this;
    if (stroke && !isSameTile(endOf(stroke), this.#cursor))
      this.#follow({ ...stroke, path: [...stroke.path, ...lineOf(endOf(stroke), this.#cursor)] });
  }

  /** Begins a stroke at the cursor. */
  press({ erases = false } = {}): void {
    const { tool, piece, mirror, cursor } = this;
    this.#follow({
      tool,
      piece,
      mirror,
      erases: erases || tool === 'erase',
      selection: this.#selection,
      path: [cursor],
    });
  }

  release(): void {
    if (this.#stroke) this.#apply(this.#stroke.outcome);
  }

  /** Gives up the stroke, or else the selection. Returns whether there was either. */
  cancel(): boolean {
    const hadAny = (this.#stroke ?? this.#selection) !== undefined;
    if (!this.#stroke) this.#selection = undefined;
    this.#stroke = undefined;
    return hadAny;
  }

  eraseSelection(): void {
    const { plan, selected } = this;
    const selection = this.#selection;
    if (selected) this.#apply(outcomeOf(plan, withoutThing(plan, selected)));
    else if (selection && 'from' in selection)
      this.#apply(outcomeOf(plan, withErased(plan, tilesIn(selection), { isThorough: true })));
  }

  /** The plan as it was before a run of changes, for as long as that run lasts. */
  planBefore(run: string): Plan {
    return this.#history.before(run).plan;
  }

  /** Changes with the same `run` are one step to undo, and each is made to the plan as it was before the first. */
  change(revise: (plan: Plan) => Plan, run?: string): void {
    this.#letGo();
    this.#keep(revise(run ? this.planBefore(run) : this.plan), run);
  }

  undo(): void {
    if (this.#stroke) this.cancel();
    else if (this.canUndo) this.#go(-1);
  }

  redo(): void {
    if (this.canRedo) this.#go(1);
  }

  #go(by: -1 | 1): void {
    this.#letGo();
    this.#history.go(by);
    this.#save(this.level);
  }

  #letGo(): void {
    [this.#stroke, this.#selection, this.refusal] = [undefined, undefined, undefined];
  }

  #follow(stroke: Stroke): void {
    this.#stroke = { stroke, outcome: outcomeOfStroke(this.plan, stroke) };
  }

  #apply({ plan, selection, refusal }: Outcome): void {
    [this.#stroke, this.#selection, this.refusal] = [undefined, selection, refusal];
    this.#keep(plan);
  }

  #keep(plan: Plan, run?: string): void {
    const level = levelOf(plan);
    const isLike = (other: Plan): boolean => JSON.stringify(level) === JSON.stringify(levelOf(other));
    if (isLike(this.plan)) return;
    // A run that ends where it began leaves nothing to undo.
    if (run && isLike(this.planBefore(run))) this.#history.drop(run);
    else this.#history.add({ plan, level }, run);
    this.#save(this.level);
  }
}
