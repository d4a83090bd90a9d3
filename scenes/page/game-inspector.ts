import type { Director } from 'finite-front/director';
import { createInspector, type Inspector } from 'finite-front/inspector';
import { essenceOf, pointsForPrize } from '../../machines/essence.ts';
import type { GameMachine } from '../../machines/game.ts';
import type { Design } from '../../src/game/levels/level.ts';
import { sketch } from '../../src/game/levels/sketch.ts';
import { watchBrains } from './brain-actors.ts';

const POINTS = 100;
const SMALLEST_MAP: Design = {
  name: 'Sample',
  hint: '',
  look: 'meadow',
  par: 5,
  goal: 'reachExit',
  seconds: 10,
  layout: sketch('P....E'),
};

export function inspectGame(director: Director<GameMachine>): Inspector {
  return createInspector(director, {
    beside: document.getElementById('game') ?? undefined,
    collapsed: ['play.stage.miniGame', 'play.stage.ownMap'],
    samples: {
      drive: ({ context }) => context.campaign.places.map(({ id }) => ({ to: id })),
      failed: [{ message: 'A test' }],
      mapOpened: [{ map: SMALLEST_MAP }],
      starCollected: [{ points: POINTS }],
      enemyDestroyed: [{ points: POINTS }],
      scored: ({ context }) => [{ points: pointsForPrize(context) }],
    },
    others: watchBrains(),
    reduce: ({ context }) => essenceOf(context),
    scripted: ['loaded', 'failed', 'won', 'died', 'starCollected', 'enemyDestroyed', 'scored'],
    // Set when the game is built. An address from the query string could hand the game to any site.
    viewerUrl: import.meta.env.VITE_VIEWER_URL || './viewer.html',
  });
}
