import type Phaser from 'phaser';
import type { AnyStateNode } from 'xstate';
import {
  aBoolean,
  aFunction,
  checkFields,
  isPlain,
  isRecord,
  isStrings,
  mustBe,
  optional,
  type Rules,
} from '../chart/shapes.ts';
import type { StateIndex } from '../chart/state-path.ts';
import type { SceneSource, Screen, ScreenOptions } from './screen-table.ts';
import { fade, iris, slide } from './transitions/built-in.ts';
import { isTransition } from './transitions/transition.ts';

// What the compiler checks for TypeScript users is checked again here, for JavaScript users.

const HOOKS = ['init', 'preload', 'create', 'update'];
const ANYWHERE = '*.';

function hasHook(value: unknown): boolean {
  return isRecord(value) && HOOKS.some((hook) => typeof value[hook] === 'function');
}

/** A class that extends `Phaser.Scene` inherits an `update`. */
function isScene(value: unknown): boolean {
  return typeof value === 'function' ? hasHook(value.prototype) : isRecord(value) && isPlain(value) && hasHook(value);
}

function isListOf(value: unknown, allows: (item: unknown) => boolean): boolean {
  return Array.isArray(value) && value.length > 0 && value.every(allows);
}

/** `enter: fade` would be given a state where it wants a duration. */
function isUncalled(enter: unknown): boolean {
  return enter === fade || enter === iris || enter === slide;
}

const ROW: Rules<ScreenOptions<unknown>> = {
  scene: mustBe(
    'a class that extends Phaser.Scene. A plain object such as { preload, create } will do too, or a list of scenes',
    (value) => isScene(value) || isListOf(value, isScene),
  ),
  data: aFunction,
  key: { ...aFunction, expected: 'a function of the context, on whose change the scene restarts. It is not a name' },
  keepAlive: aBoolean,
  overlay: aBoolean,
  pausesClock: aBoolean,
  usesClock: aBoolean,
  survivesErrors: aBoolean,
  optionalAssets: optional(
    mustBe("a list of the assets' keys, or true for all", (value) => typeof value === 'boolean' || isStrings(value)),
  ),
  captureAs: optional(mustBe('a string', (name) => typeof name === 'string')),
  enter: optional(
    mustBe(
      'a transition such as fade(300): a duration in ms, and either cover or reveal. Or a function that returns one',
      (value) => isTransition(value) || (typeof value === 'function' && !isUncalled(value)),
    ),
  ),
};

function checkScene(scene: unknown, row: string, game: Phaser.Game): void {
  const listed: unknown[] = [game.config.sceneConfig].flat();
  if (scene && listed.includes(scene)) {
    throw new Error(`The scene for "${row}" is also in the game's config, where Phaser would start it. Take it out.`);
  }
  if (!isRecord(scene)) return;

  if (isRecord(scene.sys)) {
    const instead =
      'Each run needs a new one. Give its class, or put its functions in a plain object: { preload, create }';
    throw new TypeError(`In the row "${row}", "scene" must be a class, not an instance. ${instead}.`);
  }

  // A scene's own config may have a key and data, but not as functions.
  const stray = Object.keys(ROW).find(
    (field) => field in scene && (typeof scene[field] === 'function' || !['key', 'data'].includes(field)),
  );
  if (stray && hasHook(scene)) {
    throw new TypeError(`In the row "${row}", "${stray}" is inside the scene. Write { scene: { create }, ${stray} }.`);
  }
}

function checkClock({ row, states, pausesClock, usesClock }: Screen): void {
  if (!pausesClock) return;

  const hasDelay = (node: AnyStateNode): boolean => node.after.length > 0 || Object.values(node.states).some(hasDelay);
  if ([...states.values()].some(hasDelay)) {
    throw new Error(`"${row}" has a delay, which could never end, because its row has pausesClock.`);
  }
  if (usesClock) throw new Error(`The scene for "${row}" could never move: its row has pausesClock and usesClock.`);
}

function checkCaptureName({ row, captureAs }: Screen, others: readonly Screen[]): void {
  const twin = captureAs !== undefined && others.find((other) => other.captureAs === captureAs);
  if (!twin) return;
  const where = twin.row === row ? `in the row "${row}"` : `in the rows "${twin.row}" and "${row}"`;
  throw new Error(`Two scenes ${where} would be captured as "${captureAs}". Give each a "captureAs" of its own.`);
}

function statesOf(row: string, index: StateIndex): Map<string, AnyStateNode> {
  const ending = row.startsWith(ANYWHERE) ? row.slice(ANYWHERE.length - 1) : undefined;
  const matches = index.paths.filter((path) => ending && `.${path}`.endsWith(ending));
  const paths = matches.length === 0 || index.paths.includes(row) ? [row] : matches;
  return new Map(paths.map((path) => [path, index.get(path)]));
}

/** One set of options for each scene in a row. */
function partsOf(value: unknown, row: string, game: Phaser.Game): (ScreenOptions<unknown> & { scene: SceneSource })[] {
  if (Array.isArray(value) && value.length > 0) return value.flatMap((item) => partsOf(item, row, game));

  const hasOptions = isRecord(value) && !('sys' in value) && !hasHook(value);
  const options = hasOptions ? value : { scene: value };
  for (const scene of [options.scene].flat()) checkScene(scene, row, game);
  checkFields<ScreenOptions<unknown>>(options, ROW, `the row "${row}"`);

  // The scenes of an overlay do not freeze each other.
  return [options.scene].flat().map((scene, place) => ({ ...options, scene, overlay: options.overlay && place === 0 }));
}

/** From the bottom to the top. */
export function readTable(table: object, index: StateIndex, game: Phaser.Game): Screen[] {
  if (!isRecord(table)) throw new TypeError('The third argument of direct() must be a table from states to scenes.');
  const screens: Screen[] = [];

  for (const [row, value] of Object.entries(table)) {
    const states = statesOf(row, index);
    const parts = partsOf(value, row, game);

    for (const [place, part] of parts.entries()) {
      const name = place === 0 ? row : `${row}:${place + 1}`;
      // Captures outlive the order of a list, so a place in it is no name for them.
      const captureAs = part.captureAs ?? (parts.length === 1 ? row : undefined);
      const earlier = screens.filter((screen) => screen.row === row);
      const screen: Screen = { ...part, row, name, captureAs, states, earlier, depth: screens.length };
      checkClock(screen);
      checkCaptureName(screen, screens);
      screens.push(screen);
    }
  }
  return screens;
}
