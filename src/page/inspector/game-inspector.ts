import type { Director } from 'finite-front/director';
import { createInspector, type Inspector } from 'finite-front/inspector';
import { levelsOf, placesOf } from '../../../machines/campaign-data.ts';
import type { GameMachine, GameSnapshot } from '../../../machines/game.ts';
import { guardInputsOf } from '../../../machines/guard-inputs.ts';
import { progressOf } from '../../../machines/progress.ts';
import { peopleIn } from '../../../machines/seats.ts';
import { levelWith, sketch } from '../../game/levels/sketch.ts';
import type { Services } from '../../game/services.ts';
import { showBadge } from '../notices.ts';
import { watchBrains } from './brain-actors.ts';
import { tagEnemies } from './enemy-tags.tsx';
import { sampleSaveOf } from './sample-save.ts';

const POINTS = 100;
const SMALLEST_MAP = levelWith({ name: 'Sample', goal: 'reachExit', seconds: 10, layout: sketch('P....E') });

function seatsOf({ context }: GameSnapshot): { seat: number }[] {
  return context.seats.map(({ id }) => ({ seat: id }));
}

export function inspectGame(director: Director<GameMachine>, { saveStore, battleFeed }: Services): Inspector {
  const brains = watchBrains(battleFeed);
  const tags = tagEnemies(director, battleFeed, {
    isInspecting: () => inspector.isOpen,
    pick(enemy) {
      const actor = brains.actorOf(enemy);
      if (actor) inspector.show(actor);
    },
  });

  const inspector: Inspector = createInspector(director, {
    beside: document.getElementById('game') ?? undefined,
    collapsed: [
      'title',
      'join',
      'map',
      'play.mode.miniGame',
      'play.mode.secret',
      'play.mode.ownMap',
      'play.mode.versus',
      'play.clock',
    ],
    mainFlow: ['loading', 'title', 'map', 'play.mode.campaign', 'gameOver', 'end'],
    samples: {
      drive: ({ context }) => placesOf(context.campaign).map(({ id }) => ({ to: id })),
      pickLevel: ({ context }) => levelsOf(context.campaign).map(({ id }) => ({ id })),
      failed: [{ message: 'A test' }],
      livesSet: ({ context }) => [{ areEndless: !context.hasEndlessLives }],
      saveOpened: ({ context }) => [{ saved: progressOf(context) }, { saved: sampleSaveOf(context.campaign) }],
      join: [{ device: 'keys' }, { device: 'secondKeys' }],
      unplugged: ({ context }) => peopleIn(context.seats).map(({ device }) => ({ device })),
      changeSeat: seatsOf,
      leave: seatsOf,
      mapOpened: [{ level: SMALLEST_MAP }],
      won: [{}, { tookSecretExit: true }],
      scored: [
        { points: POINTS, by: 'star' },
        { points: POINTS, by: 'tank' },
      ],
    },
    onControl() {
      showBadge('unsaved', 'Not saving until reloaded');
      saveStore.stopWriting();
    },
    others: brains.list,
    delayOf: brains.delayOf,
    switches: { 'Enemy states': tags.showStates },
    reduce: ({ context }) => guardInputsOf(context),
    scripted: ['loaded', 'failed', 'unplugged', 'won', 'died', 'scored'],
    // Set when the game is built. An address from the query string could hand the game to any site.
    viewerUrl: import.meta.env.VITE_VIEWER_URL || './viewer.html',
  });
  return inspector;
}
