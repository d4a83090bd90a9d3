import type { Page } from 'playwright-core';
import type { GameEvent } from '../machines/events.ts';
import { RUN_LENGTH } from '../machines/expedition/roads.ts';
import type { Level } from '../machines/level.ts';
import { sampleRun } from '../src/game/expedition/sample-run.ts';
import { GAME, type Rig } from './rig.ts';

/** How to come to a battle: by the address, and then perhaps by an expression that sends the chart events. */
export interface Way {
  readonly query: string;
  readonly sending?: string;
}

const send = (event: GameEvent): string => `finiteFront.actor.send(${JSON.stringify(event)})`;

export const toLevel = (id: string): Way => ({ query: `level=${id}` });
export const toOwnMap = (level: Level): Way => ({ query: '', sending: send({ type: 'mapOpened', level }) });
export const toTest = (level: Level): Way => ({ query: 'screen=editor', sending: send({ type: 'test', level }) });

/** The battle before the last boss, with every upgrade that was picked on the way. */
export function toLateLeg(): Way {
  const run = JSON.stringify(sampleRun(RUN_LENGTH - 2, 'roads'));
  const load = `finiteFront.actor.send({ ...finiteFront.actor.getSnapshot().context, type: 'runLoaded', run: ${run} })`;
  return {
    query: 'screen=roads',
    sending: [load, send({ type: 'carryOn' }), send({ type: 'pickRoad', road: 1 })].join(),
  };
}

/** Opens a battle on the Canvas renderer, with the sound on, and with frames stepped by hand. */
export function withBattle<T>(rig: Rig, { query, sending }: Way, use: (page: Page) => Promise<T>): Promise<T> {
  return rig.withPage(`${GAME}?debug&seed=1&renderer=canvas&${query}`, async (page) => {
    await page.evaluate(`finiteFront.step(0); ${sending ?? ''}`);
    await page.waitForFunction(`finiteFront.step(1), document.documentElement.dataset.screen === 'level'`);
    // Any key lets the sound start.
    await page.keyboard.press('KeyQ');
    return use(page);
  });
}
