import type { Director } from 'finite-front/director';
import { createInspector, type Inspector } from 'finite-front/inspector';
import type { GameMachine } from '../../../machines/game.ts';
import type { Services } from '../../game/services.ts';
import { showBadge } from '../notices.ts';
import { watchBrains } from './brain-actors.ts';
import { tagEnemies } from './enemy-tags.tsx';
import { SAMPLES } from './samples.ts';
import { searchKeyOf } from './search-key.ts';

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
      'expedition',
      'workshop',
      'map',
      'play.mode.miniGame',
      'play.mode.secret',
      'play.mode.ownMap',
      'play.mode.test',
      'play.mode.leg',
      'play.mode.versus',
      'play.clock',
    ],
    mainFlow: ['loading', 'title', 'map', 'play.mode.campaign', 'gameOver', 'end'],
    samples: SAMPLES,
    onControl() {
      showBadge('unsaved', 'Not saving until reloaded');
      saveStore.stopWriting();
    },
    others: brains.list,
    delayOf: brains.delayOf,
    switches: { 'Enemy states': tags.showStates },
    reduce: searchKeyOf,
    scripted: ['loaded', 'failed', 'runLoaded', 'unplugged', 'won', 'died', 'scored'],
    // Set when the game is built. An address from the query string could hand the game to any site.
    viewerUrl: import.meta.env.VITE_VIEWER_URL || './viewer.html',
  });
  return inspector;
}
