import { loadSheet } from './art/draw-sprites.ts';
import { LazyPart } from './lazy-part.ts';

// All that the title can do without.

export const MAIN = new LazyPart('the art and the levels', async () => {
  const [part] = await Promise.all([import('./main-part.ts'), loadSheet()]);
  part.quickenCanvas();
  return part;
});

/** They draw with the main part's sprites. */
function besideMain<TPart>(name: string, fetch: () => Promise<TPart>): LazyPart<TPart> {
  return new LazyPart(name, async () => (await Promise.all([fetch(), MAIN.load()]))[0]);
}

export const WORKSHOP = besideMain('the Workshop', () => import('./workshop/workshop-part.ts'));
export const EXPEDITION = besideMain('the Expedition', async () => {
  const [screens, battle] = await Promise.all([
    import('./expedition/expedition-part.ts'),
    import('./battle/leg-scene.tsx'),
  ]);
  return { ...screens, ...battle };
});
