import Phaser from 'phaser';
import { COLOURS } from '../art/colours.ts';
import { paintCountry } from '../art/paint-ground.ts';
import { Painting, paintShade } from '../art/painting.ts';
import { withScreen } from '../art/screen.ts';
import { THEMES } from '../art/themes.ts';
import { beginScene, type GameRun, onPress } from '../game-run.ts';
import { EXPEDITION, MAIN, WORKSHOP } from '../parts.ts';
import { setCaption } from '../ui/caption.ts';
import { addControls, Menu, type MenuItem } from '../ui/menu.tsx';

const HEADING = 'Something went wrong';

/** Uses no sprite, because the sprites may be what failed. */
export class ErrorScene extends Phaser.Scene {
  create(run: GameRun): void {
    beginScene(this, run);
    const { fault } = run.snapshot.context;

    const ground = new Painting(this);
    withScreen(this, (area) =>
      ground.paint({ area, zoom: 1 }, (pen, random) => {
        paintCountry(pen, random, THEMES.night);
        paintShade(pen, area, { middle: `${COLOURS.ink}80`, edge: `${COLOURS.ink}f0` });
      }),
    );

    const { latest } = run.data.battleFeed;
    const items: MenuItem[] = [{ label: 'Back to the game', event: { type: 'confirm' } }];
    if ([MAIN, WORKSHOP, EXPEDITION].some((part) => part.isMissing))
      items.push({ label: 'Reload the page', act: run.data.page.reload });
    if (latest) items.push({ label: "Save the last battle's replay", act: () => run.data.page.saveReplay(latest) });

    setCaption(this, HEADING, fault);
    addControls(this, run, () => (
      <div class="screen error">
        <h2 class="heading" style={{ color: COLOURS.red }}>
          {HEADING}
        </h2>
        <p class="card">{fault}</p>
        <Menu run={run} items={items} />
      </div>
    ));
    onPress(run, 'back', () => run.send({ type: 'confirm' }));

    const alert = document.getElementById('fault');
    alert?.replaceChildren(fault);
    run.onEnd(() => alert?.replaceChildren());
  }
}
