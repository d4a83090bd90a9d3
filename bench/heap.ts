import type { CDPSession } from 'playwright-core';
import type { Comparison } from './comparison.ts';
import { GAME, type Rig } from './rig.ts';

/** From the title to the map, a level, pause, settings, pause, the level, pause, the map and the title. */
const ROUND = [
  'Enter',
  'Enter',
  'Escape',
  'ArrowDown ArrowDown Enter',
  'Escape',
  'Escape',
  'Escape',
  'ArrowUp Enter',
  'Escape',
];

interface HeapSnapshot {
  readonly snapshot: { readonly meta: { readonly node_fields: string[]; readonly node_types: [string[]] } };
  readonly nodes: readonly number[];
}

/** The heap without the machine code that the engine compiles as functions grow hot. */
async function megabytesOfData(session: CDPSession): Promise<number> {
  const chunks: string[] = [];
  const keep = ({ chunk }: { chunk: string }): unknown => chunks.push(chunk);
  session.on('HeapProfiler.addHeapSnapshotChunk', keep);
  await session.send('HeapProfiler.takeHeapSnapshot');
  session.off('HeapProfiler.addHeapSnapshotChunk', keep);

  const { snapshot, nodes }: HeapSnapshot = JSON.parse(chunks.join(''));
  const {
    node_fields: fields,
    node_types: [types],
  } = snapshot.meta;
  let bytes = 0;
  for (let at = 0; at < nodes.length; at += fields.length) {
    if (nodes[at + fields.indexOf('type')] !== types.indexOf('code'))
      bytes += nodes[at + fields.indexOf('self_size')] ?? 0;
  }
  return bytes / 1e6;
}

export function heap(rig: Rig): Promise<Comparison[]> {
  return rig.withPage(`${GAME}?debug&seed=1`, async (page) => {
    const session = await page.context().newCDPSession(page);
    const screen = (): Promise<string | undefined> => page.evaluate(() => document.documentElement.dataset.screen);

    let change = 0;

    /** It is always weighed on the title. */
    async function weighAfter(changes: number): Promise<{ all: number; data: number }> {
      for (; change < changes || change % ROUND.length !== 0; change++) {
        const before = await screen();
        for (const key of ROUND[change % ROUND.length]?.split(' ') ?? []) await page.keyboard.press(key);
        await page.evaluate('finiteFront.step(24)');
        if ((await screen()) === before) throw new Error(`The keys did not lead away from ${before}.`);
      }
      for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage');
      return { all: (await session.send('Runtime.getHeapUsage')).usedSize / 1e6, data: await megabytesOfData(session) };
    }

    const early = await weighAfter(100);
    const late = await weighAfter(1000);
    const target = { unit: 'MB', atLeast: 0.95, atMost: 1.05 };
    return [
      { what: 'Heap after 1,000 screen changes / after 100', ours: late.all, beside: early.all, ...target },
      { what: '  a snapshot of it, without compiled code', unit: 'MB', ours: late.data, beside: early.data },
    ];
  });
}
