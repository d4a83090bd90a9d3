import type Phaser from 'phaser';
import { completionOf } from '../../machines/completion.ts';
import { currentIsland, type GameContext } from '../../machines/context.ts';
import { type Ending, endingOf, islandAhead, tallyOfWins } from '../../machines/progress.ts';
import { COLOURS } from '../art/colours.ts';
import { addFallingStars } from '../art/falling-stars.ts';
import { formatNumber } from '../art/formats.ts';
import { addIslandGround } from '../art/island/island-ground.ts';
import { paintShade } from '../art/painting.ts';
import type { SpriteName } from '../art/sprite-names.ts';
import { beginScene, type GameRun, onPress } from '../game-run.ts';
import { setCaption } from '../ui/caption.ts';
import { addControls, Menu, type MenuItem } from '../ui/menu.tsx';
import { Report } from './report.tsx';

const ENDINGS: Readonly<Record<Ending, { heading: string; colour: string; emblem: SpriteName }>> = {
  finalVictory: { heading: 'FINAL VICTORY!', colour: COLOURS.gold, emblem: 'trophy' },
  victory: { heading: 'VICTORY!', colour: COLOURS.gold, emblem: 'medal' },
  withdrawal: { heading: 'HOMEWARD BOUND', colour: COLOURS.blue, emblem: 'ferry' },
  defeat: { heading: 'THE FRONT FALLS', colour: COLOURS.red, emblem: 'wreck' },
};

function lineOf(context: GameContext, ending: Ending): string {
  const ahead = islandAhead(context);

  switch (ending) {
    case 'finalVictory':
      return `Every island is free. ${completionOf(context) === 100 ? 'You have left nothing undone.' : 'The front ends here.'}`;
    case 'victory':
      return `${currentIsland(context).name} is free.${ahead ? ` Now the ferry sails on, to ${ahead.name}!` : ''}`;
    case 'withdrawal':
      return 'The front will still be there tomorrow.';
    case 'defeat':
      return 'You fought to the last tank.';
  }
}

const ITEMS: readonly MenuItem[] = [
  { label: 'Finish', event: { type: 'confirm' } },
  { label: 'Back to the map', event: { type: 'back' } },
];

export function createEndScene(scene: Phaser.Scene, run: GameRun): void {
  beginScene(scene, run);
  const { context } = run.snapshot;
  const ending = endingOf(context);
  const { heading, colour, emblem } = ENDINGS[ending];
  const [line, ahead] = [lineOf(context, ending), islandAhead(context)];
  const land = ending === 'finalVictory' ? context.campaign : currentIsland(context);
  const items: readonly MenuItem[] = ahead
    ? [...ITEMS, { label: `Sail to ${ahead.name}`, event: { type: 'sail' } }]
    : ITEMS;

  addIslandGround(scene, context, {
    roomIn: (screen) => screen,
    finish: (pen, { area }) => paintShade(pen, area, { middle: `${COLOURS.ink}99`, edge: `${COLOURS.ink}e0` }),
  });
  if (ending === 'victory' || ending === 'finalVictory') {
    addFallingStars(scene);
    run.data.speaker.play('prize');
  }

  setCaption(
    scene,
    heading,
    line,
    `${tallyOfWins(context, land)} levels won, and ${formatNumber(context.score)} points`,
    `${completionOf(context)}% complete`,
  );
  const report = <Report context={context} land={land} emblem={emblem} />;
  addControls(scene, run, () => (
    <div class="screen end">
      <div>
        <h2 class="heading" style={{ color: colour }}>
          {heading}
        </h2>
        <p>{line}</p>
      </div>
      {report}
      <Menu run={run} items={items} />
    </div>
  ));
  onPress(run, 'back', () => run.send(run.snapshot.can({ type: 'back' }) ? { type: 'back' } : { type: 'confirm' }));
}
