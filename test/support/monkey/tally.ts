import type { GamePage } from '../game-page.ts';

/** Frames, by screen, and in a battle or over one, by mode too: `title`, `level: versus`, `pause: campaign, co-op`. */
export type Tally = Record<string, number>;

/** Counts each frame that the game runs from now on. Returns a way to read the count. */
export async function countFrames({ page }: GamePage): Promise<() => Promise<Tally>> {
  const counted = await page.evaluateHandle(() => {
    const tally: Tally = {};
    const { game } = window.finiteFront!;
    game.events.on('poststep', () => {
      const { value, context } = window.finiteFront!.actor.getSnapshot() as any;
      const [mode] = Object.keys(value.play?.mode ?? {});
      const isCoop = mode !== 'versus' && context.battle?.setup.players.length > 1;
      // In a fade, the screen is still the last one.
      const isFading = game.scene.getScene('(curtain)');
      const where = isFading
        ? 'between screens'
        : `${document.documentElement.dataset.screen}${mode ? `: ${mode}${isCoop ? ', co-op' : ''}` : ''}`;
      tally[where] = (tally[where] ?? 0) + 1;
    });
    return tally;
  });
  return () => counted.jsonValue();
}

export function totalOf(tally: Tally) {
  return Object.values(tally).reduce((sum, frames) => sum + frames, 0);
}

export function tableOf(tallies: readonly Tally[]) {
  const sums: Tally = {};
  for (const [where, frames] of tallies.flatMap(Object.entries)) sums[where] = (sums[where] ?? 0) + frames;

  return [...Object.entries(sums).sort(), ['in all', totalOf(sums)] as const]
    .map(([where, frames]) => `${frames.toLocaleString('en').padStart(9)}  ${where}\n`)
    .join('');
}
