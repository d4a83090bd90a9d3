import type { BattleSetup } from '../../../machines/battle.ts';
import { abilitiesOf } from '../../../machines/expedition/upgrades.ts';
import { isMiniGame, isVersus, type Spawn } from '../../../machines/level.ts';
import { createDevices, withDevices } from './devices/devices.ts';
import { firstState } from './enemies/brain.ts';
import { startsFor } from './starts.ts';
import { TANK_KINDS, type TankKind } from './tank-kinds.ts';
import { middleOfGrid } from './terrain.ts';
import { ticks } from './time.ts';
import { directionTo, nearestTo, type Vector, ZERO } from './vector.ts';
import { stripesFor } from './veterans.ts';
import {
  type Enemy,
  LONG_AGO,
  livingPlayers,
  NOBODY,
  OPENING_TICKS,
  type Player,
  type Tank,
  type World,
} from './world.ts';

function createTank(id: number, kind: TankKind, at: Vector, facing: Vector): Omit<Tank, 'kind'> {
  const toward = directionTo(at, facing);
  const hull =
    Math.abs(toward.y) > Math.abs(toward.x) ? { x: 0, y: Math.sign(toward.y) } : { x: toward.x < 0 ? -1 : 1, y: 0 };
  const { health } = TANK_KINDS[kind];
  return {
    id,
    at,
    was: at,
    velocity: ZERO,
    hull,
    turret: hull,
    health,
    safeUntil: 0,
    firedAt: -OPENING_TICKS,
    hasBumped: false,
  };
}

export function createEnemy(world: World, spawn: Spawn, wakesAt: number): Enemy {
  const { kind, at } = spawn;
  const brain = spawn.brain === undefined ? undefined : world.level.brains?.[spawn.brain];
  const target = nearestTo(at, livingPlayers(world));
  const tank = createTank(world.nextId++, kind, at, target?.at ?? at);
  const side = tank.id % 2 === 0 ? 1 : -1;
  // Not the spread first: V8 may then give each enemy a hidden class of its own, which makes a crowd several times slower.
  return {
    kind,
    ...tank,
    spawn,
    ...(brain && { brain }),
    ...(world.veterancy > 0 && { stripes: stripesFor(world, kind, tank.id) }),
    wakesAt,
    targetId: target?.id ?? NOBODY,
    state: firstState({ kind, brain }),
    ticksInState: 0,
    side,
    course: tank.hull,
  };
}

function createPlayer({ level, perks }: BattleSetup, id: number, at: Vector): Player {
  return {
    ...createTank(id, 'player', at, middleOfGrid(level.layout)),
    kind: 'player',
    tally: { points: 0, hits: 0, stars: 0, rescues: 0 },
    rig: {
      activeAt: LONG_AGO,
      dashedAt: LONG_AGO,
      pulsedAt: LONG_AGO,
      guardedAt: LONG_AGO,
      dashTicks: 0,
      dashWay: ZERO,
      orbit: { x: 0, y: -1 },
      driven: 0,
      wrecks: 0,
    },
    lastSeen: at,
    wreckedAt: 0,
    hasLeft: false,
    triggerUntil: -1,
    isTriggerDown: false,
    hasShield: !isMiniGame(level) && perks.includes('shield'),
    rapidUntil: 0,
    spreadUntil: 0,
  };
}

export function createWorld(setup: BattleSetup): World {
  const { level, players, hasFriendlyFire, perks, seed } = setup;
  const { layout } = level;
  const { start, enemies, pickups, mines, ally } = layout;
  const allyId = Math.max(...players) + 1;
  const firstDeviceId = allyId + (ally ? 1 : 0);
  const devices = createDevices(layout, firstDeviceId);
  const grid = withDevices(layout, layout, devices);
  const starts = startsFor({ ...layout, ...grid }, players.length);

  const world: World = {
    level,
    perks,
    abilities: abilitiesOf(setup.upgrades ?? []),
    veterancy: setup.veterancy ?? 0,
    hasFriendlyFire,
    grid,
    players: players.map((id, index) => createPlayer(setup, id, starts[index] ?? start)),
    enemies: [],
    ...(ally && {
      ally: {
        ...createTank(allyId, ally.kind, ally.at, layout.exits[0] ?? ally.at),
        kind: ally.kind,
        lastSeen: ally.at,
      },
    }),
    devices,
    shells: [],
    shellsFired: 0,
    mines: mines.map((at) => ({ at, ownerId: NOBODY, laidAt: -OPENING_TICKS })),
    bombs: [],
    pickups: isVersus(level) ? [] : [...pickups],
    deliveries: [],
    reinforcements: enemies.flatMap((spawn) =>
      spawn.arriveSeconds ? { spawn, arrivesAt: ticks(spawn.arriveSeconds), isReplacement: false } : [],
    ),
    outcome: 'undecided',
    tookSecretExit: false,
    tick: 0,
    frozenUntil: 0,
    stillUntil: 0,
    nextId: firstDeviceId + devices.length,
    seed,
  };

  const wakesAt = isMiniGame(level) ? 0 : OPENING_TICKS;
  world.enemies = enemies.flatMap((spawn) => (spawn.arriveSeconds ? [] : createEnemy(world, spawn, wakesAt)));
  return world;
}
