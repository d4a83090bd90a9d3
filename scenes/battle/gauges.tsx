import type { JSX } from 'preact';
import { FREEZE_TICKS, POWER_TICKS } from '../../src/game/world/pickups.ts';
import { shellsInStore } from '../../src/game/world/player.ts';
import { isBoss, TANK_KINDS } from '../../src/game/world/tank-kinds.ts';
import type { World } from '../../src/game/world/world.ts';
import { POWER_NAMES } from '../art/power-names.ts';
import { Icon } from '../ui/icon.tsx';
import { Mark } from '../ui/mark.tsx';
import { Counter } from '../ui/status-bar.tsx';

/** The boss's health, on the status bar. */
export function BossBar({ world }: { world: World }): JSX.Element | null {
  const kind = world.level.layout.enemies.find((enemy) => isBoss(enemy.kind))?.kind;
  if (!kind) return null;

  const bosses = world.enemies.filter((enemy) => isBoss(enemy.kind));
  const share = Math.max(0, ...bosses.map((boss) => boss.health / TANK_KINDS[boss.kind].health));

  return (
    <div class="counter">
      <Icon name={`${kind}-hull`} label={`The boss has ${Math.round(100 * share)}% of its health`} />
      <div class="health" style={{ '--share': String(share) }} />
    </div>
  );
}

/** The health of the base or the truck, on the status bar. */
export function AllyBar({ world: { ally } }: { world: World }): JSX.Element | null {
  if (!ally) return null;
  const share = ally.health / TANK_KINDS[ally.kind].health;

  return (
    <div class="counter">
      <Icon name={`${ally.kind}-hull`} label={`The ${ally.kind} has ${Math.round(100 * share)}% of its health`} />
      <div class="health ally" style={{ '--share': String(share) }} />
    </div>
  );
}

export function ShellCounter({ world }: { world: World }): JSX.Element | null {
  if (world.level.shells === undefined) return null;
  return <Counter icon="ammunition" label="Shells left" figure={String(shellsInStore(world))} />;
}

/** A badge for each power-up in force, in a ring that runs down. */
export function PowerTimers({ world: { players, tick, frozenUntil } }: { world: World }): JSX.Element {
  const powers = [
    ...players.flatMap(({ id, rapidUntil, spreadUntil }) => [
      { id, name: 'rapid', label: POWER_NAMES.rapid, left: (rapidUntil - tick) / POWER_TICKS } as const,
      { id, name: 'spread', label: POWER_NAMES.spread, left: (spreadUntil - tick) / POWER_TICKS } as const,
    ]),
    { id: undefined, name: 'freeze', label: POWER_NAMES.freeze, left: (frozenUntil - tick) / FREEZE_TICKS } as const,
  ];

  return (
    <div class="powers">
      {powers
        .filter(({ left }) => left > 0)
        .map(({ id, name, label, left }) => (
          <div key={`${name} ${id}`} style={{ '--left': left.toFixed(2) }}>
            <Icon name={name} label={label} />
            {id !== undefined && players.length > 1 && <Mark id={id} />}
          </div>
        ))}
    </div>
  );
}
