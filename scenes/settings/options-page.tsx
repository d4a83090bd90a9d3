import type { JSX } from 'preact';
import { SLOWEST_SPEED } from '../../src/game/save/settings.ts';
import { motionSettingsOf } from '../art/reduced-motion.ts';
import type { GameRun } from '../game-run.ts';
import { focusedHelp } from '../ui/focus.ts';
import { Item } from '../ui/menu.tsx';
import { SAVE_STATUS } from '../ui/save-status.ts';
import { Slider, Switch } from './rows.tsx';
import { Sheet } from './sheet.tsx';

export function OptionsPage({ run }: { run: GameRun }): JSX.Element {
  const { saveStore, speaker, page } = run.data;
  const { settings } = saveStore;
  const motion = motionSettingsOf(settings);
  const install = page.installer();
  const canImport = saveStore.status !== 'readOnly' && run.snapshot.matches('title');

  return (
    <Sheet run={run} title="Settings" help={focusedHelp() || SAVE_STATUS[saveStore.status]}>
      <div>
        <h3>Play</h3>
        <Slider
          label="Game speed"
          help="Slows everything, the countdown too. Medals still count."
          least={SLOWEST_SPEED}
          value={settings.speed}
          onChange={(speed) => saveStore.saveSettings({ speed })}
        />
        <Switch
          label="Aim assist"
          help="Turns your aim on to an enemy that is near it and in plain sight."
          value={settings.aimAssist}
          onChange={(aimAssist) => saveStore.saveSettings({ aimAssist })}
        />
        <Switch
          label="Endless lives"
          help="A lost level starts again, and costs no life."
          value={settings.endlessLives}
          onChange={(endlessLives) => saveStore.saveSettings({ endlessLives })}
        />
        <Switch
          label="Ghosts"
          help="Your best run of a level races you, as a faint tank that touches nothing."
          value={settings.ghosts}
          onChange={(ghosts) => saveStore.saveSettings({ ghosts })}
        />
        <Item run={run} item={{ label: 'Controls', event: { type: 'openControls' }, opensPage: true }} />

        <h3>Picture</h3>
        <Switch
          label="Shake"
          help="Whether blasts shake the picture."
          value={motion.shake}
          onChange={(shake) => saveStore.saveSettings({ shake })}
        />
        <Switch
          label="Flashes"
          help="Whether guns and blasts flash, and tanks blink."
          value={motion.flashes}
          onChange={(flashes) => saveStore.saveSettings({ flashes })}
        />
        {document.fullscreenEnabled && (
          <Switch
            label="Full screen"
            help="Fills the screen, until you leave the page."
            value={document.fullscreenElement !== null}
            onChange={page.setFullScreen}
          />
        )}
      </div>

      <div>
        <h3>Sound</h3>
        <Slider
          label="Music"
          help="The volume of the music."
          value={settings.music}
          onChange={(music) => saveStore.saveSettings({ music })}
        />
        <Slider
          label="Effects"
          help="The volume of shots, blasts and menus."
          value={settings.effects}
          onChange={(effects) => {
            saveStore.saveSettings({ effects });
            speaker.play('menuChoose');
          }}
        />
        <Switch
          label="Mute"
          help="Silences both. Nothing in the game is told by sound alone."
          value={settings.muted}
          onChange={(muted) => saveStore.saveSettings({ muted })}
        />

        <h3>Your game</h3>
        <Item run={run} item={{ label: 'Export the save', act: page.exportSave }} />
        {canImport && <Item run={run} item={{ label: 'Import a save', act: page.chooseSave }} />}
        <Item run={run} item={{ label: 'Copy the save as text', act: page.copySave }} />
        {canImport && <Item run={run} item={{ label: 'Paste a save', act: page.pasteSave }} />}
        {install && <Item run={run} item={{ label: 'Install the game', act: install }} />}
      </div>
    </Sheet>
  );
}
