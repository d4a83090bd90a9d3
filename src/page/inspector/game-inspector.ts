import type { Director } from 'finite-front/director';
import { createInspector, type Inspector } from 'finite-front/inspector';
import type { GameMachine } from '../../../machines/game.ts';
import { guardInputsOf, pointsForPrize } from '../../../machines/guard-inputs.ts';
import { savedProgressOf } from '../../../machines/lasting.ts';
import type { Design } from '../../game/levels/level.ts';
import { sketch } from '../../game/levels/sketch.ts';
import type { Services } from '../../game/services.ts';
import { showBadge } from '../notices.ts';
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

export function inspectGame(director: Director<GameMachine>, { saveStore, battleFeed }: Services): Inspector {
  return createInspector(director, {
    beside: document.getElementById('game') ?? undefined,
    collapsed: ['title', 'play.stage.miniGame', 'play.stage.ownMap', 'play.mode.paused'],
    samples: {
      drive: ({ context }) => context.campaign.places.map(({ id }) => ({ to: id })),
      failed: [{ message: 'A test' }],
      livesSet: ({ context }) => [{ areEndless: !context.hasEndlessLives }],
      saveOpened: (snapshot) => [{ saved: savedProgressOf(snapshot) }],
      mapOpened: [{ map: SMALLEST_MAP }],
      starCollected: [{ points: POINTS }],
      enemyDestroyed: [{ points: POINTS }],
      scored: ({ context }) => [{ points: pointsForPrize(context) }],
    },
    onControl() {
      showBadge('unsaved', 'Not saving until reloaded');
      saveStore.stopWriting();
    },
    others: watchBrains(battleFeed),
    reduce: ({ context }) => guardInputsOf(context),
    scripted: ['loaded', 'failed', 'won', 'died', 'starCollected', 'enemyDestroyed', 'scored'],
    // Set when the game is built. An address from the query string could hand the game to any site.
    viewerUrl: import.meta.env.VITE_VIEWER_URL || './viewer.html',
  });
}
