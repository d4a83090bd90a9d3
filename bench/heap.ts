import type { CDPSession } from 'playwright-core';
import type { Comparison } from './comparison.ts';
import { GAME, type Rig } from './rig.ts';

/** From the title and back: keys, and the screen that they lead to. */
const ROUND = [
  ['Enter', 'map'],
  ['Enter', 'level'],
  ['Escape', 'pause'],
  ['ArrowDown ArrowDown Enter', 'settings'],
  ['Escape', 'pause'],
  ['Escape', 'level'],
  ['Escape', 'pause'],
  ['ArrowUp Enter', 'map'],
  ['Escape', 'title'],
] as const;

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
    let change = 0;

    /** It is always weighed on the title. */
    async function weighAfter(changes: number): Promise<number> {
      for (; change < changes || change % ROUND.length !== 0; change++) {
        const [keys, wanted] = ROUND[change % ROUND.length] ?? ROUND[0];
        for (const key of keys.split(' ')) await page.keyboard.press(key);
        const shown = await page.evaluate('finiteFront.step(24), document.documentElement.dataset.screen');
        if (shown !== wanted) throw new Error(`${keys} led to ${shown}, and not to ${wanted}.`);
      }
      for (let pass = 0; pass < 3; pass++) await session.send('HeapProfiler.collectGarbage');
      return megabytesOfData(session);
    }

    const early = await weighAfter(100);
    const late = await weighAfter(1000);
    const what = 'Heap without code after 1,000 screens / after 100';
    return [{ what, unit: 'MB', ours: late, beside: early, atLeast: 0.95, atMost: 1.05 }];
  });
}
