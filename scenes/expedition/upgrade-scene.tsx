import type Phaser from 'phaser';
import type { JSX } from 'preact';
import { currentRun } from '../../machines/context.ts';
import { offersOf, type Run, roadOf } from '../../machines/expedition/run.ts';
import { combosOf, UPGRADES, type Upgrade, type UpgradeId } from '../../machines/expedition/upgrades.ts';
import { generateArena } from '../../src/game/expedition/generate-arena.ts';
import type { GameRun } from '../game-run.ts';
import { setCaption } from '../ui/caption.ts';
import { UpgradeIcon } from '../ui/upgrade-icon.tsx';
import { addPage, ChoicePage } from './page.tsx';
import { TriggerGuard } from './trigger-guard.ts';
import { standingOf } from './words.ts';

/** A card has room for no more. */
const MOST_COMBOS = 2;

function headingOf(run: Run): string {
  return roadOf(run).reward === 'double' ? `Pick an upgrade: ${3 - run.picks} of 2` : 'Pick an upgrade';
}

function Offer({ id, owned, pick }: { id: UpgradeId; owned: readonly UpgradeId[]; pick(): void }): JSX.Element {
  const { name, does, cost, isRare }: Upgrade = UPGRADES[id];

  return (
    <button type="button" class={isRare ? 'slab offer rare' : 'slab offer'} onClick={pick}>
      <span class="plinth">
        <UpgradeIcon id={id} />
      </span>
      <span class="about">
        <strong>{name}</strong> {isRare && <span class="ribbon">Rare</span>} <span>{does}</span>{' '}
        {cost && (
          <span class="cost">
            <b>Cost:</b> {cost}
          </span>
        )}{' '}
        {combosOf(id, owned)
          .slice(0, MOST_COMBOS)
          .map((combo) => (
            <span key={combo.with} class="combo">
              <UpgradeIcon id={combo.with} />
              <span>
                <b>With {UPGRADES[combo.with].name}:</b> {combo.does}
              </span>
            </span>
          ))}
      </span>
    </button>
  );
}

export function createUpgradeScene(scene: Phaser.Scene, run: GameRun): void {
  const guard = new TriggerGuard(scene, run);

  function pick(id: UpgradeId): void {
    if (!guard.admits()) return;
    // A double click must not make both picks of two.
    guard.reset();
    run.data.speaker.play('powerUp');
    run.send({ type: 'pickUpgrade', id });
  }

  addPage(scene, run, generateArena(roadOf(currentRun(run.snapshot.context))), () => {
    const expedition = currentRun(run.snapshot.context);
    const [heading, offers] = [headingOf(expedition), offersOf(expedition)];
    setCaption(scene, heading, standingOf(expedition), offers.map((id) => UPGRADES[id].name).join(', or '));

    return (
      <ChoicePage run={run} heading={heading} at={expedition.legs.length + 1}>
        <div key={expedition.picks} class="offers">
          {offers.map((id) => (
            <Offer key={id} id={id} owned={expedition.upgrades} pick={() => pick(id)} />
          ))}
        </div>
      </ChoicePage>
    );
  });
}
