import { refuse } from '../tools/options.ts';
import { arenas } from './arenas.ts';
import { type Comparison, lineOf } from './comparison.ts';
import { idling, switching } from './director.ts';
import { dying, frameWork, largestMap } from './frames.ts';
import { heap } from './heap.ts';
import { inspector } from './inspector.ts';
import { bytes, driving, startUp } from './loading.ts';
import { planning } from './planning.ts';
import { recording, rewinding } from './rewind.ts';
import { openRig, type Rig } from './rig.ts';
import { worldStep } from './world.ts';

// Runs every benchmark, or those that are named: npm run bench -- bytes heap

const BENCHMARKS: Readonly<Record<string, (rig: Rig) => Promise<Comparison[]>>> = {
  switching,
  idling,
  bytes,
  startUp,
  driving,
  frameWork,
  largestMap,
  dying,
  worldStep,
  recording,
  rewinding,
  inspector,
  heap,
  planning,
  arenas,
};

const names = process.argv.slice(3);
const wrong = names.find((name) => !Object.hasOwn(BENCHMARKS, name));
if (wrong) refuse(`"${wrong}" is not a benchmark. They are: ${Object.keys(BENCHMARKS).join(', ')}.`);

const rig = await openRig();
try {
  console.log(
    `${'What / beside what'.padEnd(56)}  ${'median'.padStart(12)}  ${'beside'.padStart(12)}  ${'ratio'.padStart(9)}  target`,
  );
  for (const [name, measure] of Object.entries(BENCHMARKS)) {
    if (names.length === 0 || names.includes(name)) console.log((await measure(rig)).map(lineOf).join('\n'));
  }
} finally {
  await rig.close();
}
