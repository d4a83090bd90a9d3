import ELK from 'elkjs/lib/elk-api.js';
import type { Engine } from './layout.ts';

export interface ElkInWorker extends Engine {
  stop(): void;
}

/** ELK on a thread of its own. It is started from its text, which works under any bundler and from any folder. */
export async function startElk(): Promise<ElkInWorker> {
  const { default: source } = await import('elkjs/lib/elk-worker.min.js?raw');
  const address = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
  const worker = new Worker(address);
  const elk = new ELK({ workerFactory: () => worker, algorithms: ['layered'] });

  // ELK would wait for ever on a worker that never started.
  const failure = new Promise<never>((_resolve, reject) => {
    worker.addEventListener('error', () => reject(new Error('The page does not allow a worker from a blob: address.')));
  });
  failure.catch(() => {});

  return {
    layout: (graph) => Promise.race([elk.layout(graph), failure]),
    stop() {
      worker.terminate();
      URL.revokeObjectURL(address);
    },
  };
}
