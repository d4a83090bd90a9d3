import { hasMakersGoal, type Level } from '../../machines/level.ts';
import type { Ghost } from '../../src/game/replay/ghosts.ts';
import type { GameRun } from '../game-run.ts';
import type { MenuItem } from './menu.tsx';

// What the pause menu and the win menu both offer for a map that the player brought.

function ownLevelOf({ snapshot }: GameRun): Level | undefined {
  const level = snapshot.context.battle?.setup.level;
  return level && 'layout' in level && snapshot.hasTag('remixable') ? level : undefined;
}

/** The win that came with the link being played, once it is proven. */
export function makersWinOf(run: GameRun): Ghost | undefined {
  const level = ownLevelOf(run);
  return level && run.data.openedLinks.get(level)?.win;
}

/** Afterwards, "Watch" shows the player's own last battle again. */
function watchWin(run: GameRun, { replay }: Ghost): void {
  const { battleFeed } = run.data;
  const own = battleFeed.toWatch;
  battleFeed.toWatch = replay;
  run.send({ type: 'watch' });

  const stop = run.watch(
    (snapshot) => snapshot.can({ type: 'watch' }),
    (isBack) => {
      if (!isBack) return;
      if (battleFeed.toWatch === replay) battleFeed.toWatch = own;
      queueMicrotask(() => stop());
    },
  );
}

export function ownMapItems(run: GameRun): MenuItem[] {
  const [level, win] = [ownLevelOf(run), makersWinOf(run)];
  if (!level || !hasMakersGoal(level)) return [];

  const remix = (): void => {
    run.data.workshop.toEdit = { level };
    run.send({ type: 'edit' });
  };
  return [
    ...(win ? [{ label: 'Watch the maker', act: () => watchWin(run, win) }] : []),
    { label: 'Remix', act: remix },
  ];
}
