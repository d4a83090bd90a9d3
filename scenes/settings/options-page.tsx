import type { JSX } from 'preact';
import { SLOWEST_SPEED } from '../../src/game/save/settings.ts';
import type { GameRun } from '../game-run.ts';
import { comfortOf } from '../look/comfort.ts';
import { installer, setFullScreen } from '../page/browser.ts';
import { chooseSave, exportSave } from '../page/save-files.ts';
import { SAVE_STATUS } from '../page/saving.ts';
import { Item } from '../widgets/menu.tsx';
import { focusedHelp, Sheet, Slider, Switch } from './rows.tsx';

export function OptionsPage({ run }: { run: GameRun }): JSX.Element {
  const { keeper, speaker } = run.data;
  const { settings } = keeper;
  const comfort = comfortOf(settings);
  const install = installer();
  const canImport = keeper.status !== 'readOnly' && run.snapshot.matches('title');

  return (
    <Sheet run={run} title="Settings" help={focusedHelp() || SAVE_STATUS[keeper.status]}>
      <div>
        <h3>Play</h3>
        <Slider
          label="Game speed"
          help="Slows everything, the countdown too. Medals still count."
          least={SLOWEST_SPEED}
          value={settings.speed}
          onChange={(speed) => keeper.saveSettings({ speed })}
        />
        <Switch
          label="Aim assist"
          help="Turns your aim on to an enemy that is near it and in plain sight."
          value={settings.aimAssist}
          onChange={(aimAssist) => keeper.saveSettings({ aimAssist })}
        />
        <Switch
          label="Endless lives"
          help="A lost level starts again, and costs no life."
          value={settings.endlessLives}
          onChange={(endlessLives) => keeper.saveSettings({ endlessLives })}
        />
        <Item run={run} item={{ label: 'Keys and buttons', event: { type: 'openControls' }, opensPage: true }} />

        <h3>Picture</h3>
        <Switch
          label="Shake"
          help="Whether blasts shake the picture."
          value={comfort.shake}
          onChange={(shake) => keeper.saveSettings({ shake })}
        />
        <Switch
          label="Flashes"
          help="Whether guns and blasts flash, and tanks blink."
          value={comfort.flashes}
          onChange={(flashes) => keeper.saveSettings({ flashes })}
        />
        {document.fullscreenEnabled && (
          <Switch
            label="Full screen"
            help="Fills the screen, until you leave the page."
            value={document.fullscreenElement !== null}
            onChange={setFullScreen}
          />
        )}
      </div>

      <div>
        <h3>Sound</h3>
        <Slider
          label="Music"
          help="The volume of the music."
          value={settings.music}
          onChange={(music) => keeper.saveSettings({ music })}
        />
        <Slider
          label="Effects"
          help="The volume of shots, blasts and menus."
          value={settings.effects}
          onChange={(effects) => {
            keeper.saveSettings({ effects });
            speaker.play('menuChoose');
          }}
        />
        <Switch
          label="Mute"
          help="Silences both. Nothing in the game is told by sound alone."
          value={settings.muted}
          onChange={(muted) => keeper.saveSettings({ muted })}
        />

        <h3>Your game</h3>
        <Item run={run} item={{ label: 'Export the save', act: () => exportSave(keeper) }} />
        {canImport && <Item run={run} item={{ label: 'Import a save', act: chooseSave }} />}
        {install && <Item run={run} item={{ label: 'Install the game', act: install }} />}
      </div>
    </Sheet>
  );
}
