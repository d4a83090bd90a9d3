import type { Page } from 'playwright-core';
import { LEVELS } from '../src/game/levels/built-in.ts';
import { toLateLeg, toLevel, toOwnMap, toTest, type Way, withBattle } from './battles.ts';
import { busiest } from './busiest.ts';
import { type Comparison, FRAME_MS, median, percentile, sideBySide } from './comparison.ts';
import { workOfFrames } from './frame-work.ts';
import { largestLevel } from './largest-level.ts';
import type { Rig } from './rig.ts';

const WARM_UP_FRAMES = 120;
const SLOWER = 4;
/** It is dark, and crowded. */
const USUAL = '4-1';

/** The tank fires, and drives round a square. Nobody can be destroyed, so the level stays full. */
const FIGHT = `window.fightOn = () => {
  const { players, enemies, ally, tick, outcome } = finiteFront.world;
  if (outcome !== 'undecided') throw new Error('The battle is over, and the figure would be too good.');
  for (const tank of [...players, ...enemies, ally ?? {}]) tank.safeUntil = Infinity;
  if (tick % 45 === 0)
    for (const [side, code] of ['KeyD', 'KeyS', 'KeyA', 'KeyW'].entries())
      document.body.dispatchEvent(new KeyboardEvent(side === (tick / 45) % 4 ? 'keydown' : 'keyup', { code, bubbles: true }));
  return true;
}; 0`;

/** Returns a way to fight on for so many frames, which gives the work of each. */
async function beginFight(page: Page): Promise<(frames: number, how?: { draws: boolean }) => Promise<number[]>> {
  await page.evaluate(FIGHT);
  await page.mouse.move(900, 300);
  await page.keyboard.down('Space');
  return (frames, how) => workOfFrames(page, `frame < ${frames} && fightOn()`, how);
}

function workIn(rig: Rig, name: string, way: Way): Promise<Comparison[]> {
  return withBattle(rig, way, async (page) => {
    const fight = await beginFight(page);
    const first = await fight(WARM_UP_FRAMES);
    const plain = await fight(400);
    await (await page.context().newCDPSession(page)).send('Emulation.setCPUThrottlingRate', { rate: SLOWER });
    const slowed = await fight(400);
    const undrawn = await fight(400, { draws: false });

    const frame = { unit: 'ms', beside: FRAME_MS };
    return [
      { what: `Work in a frame of ${name}, the median / 60 Hz`, ...frame, ours: median(plain) },
      { what: '  the 99th percentile', ...frame, ours: percentile(plain, 99) },
      { what: '  the longest, in the two seconds after the first key', ...frame, ours: Math.max(...first) },
      { what: `  the median, with the CPU ${SLOWER} times slower`, ...frame, ours: median(slowed) },
      { what: '  the 99th percentile of that', ...frame, ours: percentile(slowed, 99), atMost: 1 },
      { what: '  the same, with nothing drawn', ...frame, ours: percentile(undrawn, 99) },
    ];
  });
}

export async function frameWork(rig: Rig): Promise<Comparison[]> {
  const { id } = busiest().level;
  return [...(await workIn(rig, id, toLevel(id))), ...(await workIn(rig, 'a late expedition', toLateLeg()))];
}

export function largestMap(rig: Rig): Promise<Comparison[]> {
  return withBattle(rig, toOwnMap(largestLevel()), (largest) =>
    withBattle(rig, toLevel(USUAL), async (usual) => {
      const [ours, beside] = [await beginFight(largest), await beginFight(usual)];
      const work = await sideBySide(3, {
        ours: async () => median(await ours(WARM_UP_FRAMES)),
        beside: async () => median(await beside(WARM_UP_FRAMES)),
      });
      return [{ what: `Work in a frame of the largest map / of ${USUAL}`, unit: 'ms', ...work, atMost: 1.5 }];
    }),
  );
}

/** From the frame in which the tank is destroyed to the first in which the next one has moved, for a key that is held. */
async function framesOfDeath(page: Page): Promise<number[]> {
  // Nothing can destroy it so early.
  await workOfFrames(page, 'frame < 60');
  await page.keyboard.down('KeyD');
  await page.evaluate('window.lost = finiteFront.world; lost.players[0].health = 0');
  const player = 'finiteFront.world?.players[0]';
  const hasMoved = `finiteFront.world !== lost && ${player}?.at.x !== ${player}?.was.x`;
  const work = await workOfFrames(page, `frame < 300 && !(${hasMoved})`);
  if (!(await page.evaluate(hasMoved))) throw new Error('No tank came to be driven.');
  return work;
}

export async function dying(rig: Rig): Promise<Comparison[]> {
  const dark = LEVELS.find(({ id }) => id === USUAL);
  if (!dark) throw new Error(`There is no level ${USUAL}.`);
  const ways = {
    [USUAL]: toLevel(USUAL),
    "the editor's test": toTest(dark),
    'the largest map': toOwnMap(largestLevel()),
  };

  const rows: Comparison[] = [];
  for (const [name, way] of Object.entries(ways)) {
    const work = await withBattle(rig, way, framesOfDeath);
    const ms = { unit: 'ms', atMost: 1 };
    rows.push(
      { what: `Death to control in ${name} / a second`, ...ms, ours: work.length * FRAME_MS, beside: 1000 },
      { what: '  its longest frame / three frames', ...ms, ours: Math.max(...work), beside: 3 * FRAME_MS },
    );
  }
  return rows;
}
