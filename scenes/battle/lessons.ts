import type { Control } from '../../src/game/input/key-caps.ts';
import { ticks } from '../../src/game/world/time.ts';
import { length } from '../../src/game/world/vector.ts';
import type { World } from '../../src/game/world/world.ts';
import { type GameRun, onPress } from '../game-run.ts';
import { battlePrompts, type Meanings, type Prompt } from '../ui/prompts.tsx';

/** A prompt stays until its control has been used, and for at least this long. */
const PROMPTS_TICKS = ticks(5);

/** Returns a way to ask which of the controls that a level teaches still need their prompts. */
export function followLessons(
  run: GameRun,
  teaches: readonly Control[],
  world: World,
  meanings: Meanings = {},
): () => Prompt[] {
  const { controls } = run.data;
  const untried = new Set<Control>(teaches.filter((control) => control !== 'pause' && control !== 'restart'));
  const pointerAtFirst = controls.pointer;

  onPress(run, 'fire', () => untried.delete('fire'));
  onPress(run, 'mine', () => untried.delete('mine'));
  run.onTick(() => {
    if (length(controls.move) > 0) untried.delete('move');
    if (length(controls.aim) > 0 || controls.pointer !== pointerAtFirst) untried.delete('aim');
  });

  const isWanted = (control: Control): boolean =>
    untried.has(control) || (teaches.includes(control) && world.tick < PROMPTS_TICKS);
  // The touch controls say what they are, all but these.
  const needsWords = (control: Control): boolean =>
    controls.device !== 'touch' || control === 'fire' || control in meanings;
  return () =>
    battlePrompts(controls)
      .filter(([control]) => isWanted(control) && needsWords(control))
      .map(([control, usual]) => [control, meanings[control] ?? usual]);
}
