import { TOP_RANK } from '../machines/expedition/roads.ts';
import { seedFrom } from '../machines/random.ts';
import { SEAT_IDS } from '../machines/seats.ts';
import { playCampaign } from '../tools/bot-campaign.ts';
import { playExpedition } from '../tools/bot-expedition.ts';
import { reportOn } from '../tools/expedition-report.ts';
import { readOptions, refuse } from '../tools/options.ts';

// A bot with a human-like reaction delay plays every level, with none of the mini games' prizes.
// With --seeds N it plays each N times, to measure how hard it is. With --players N, so many play it together. With --record FILE,
// its win of one level is saved as a replay. With --expeditions N it plays so many expeditions instead, of the --rank given.

const options = readOptions({ seeds: '0', only: '', players: '1', record: '', expeditions: '', rank: '1' });
if (!/^\d+$/.test(options.seeds)) refuse(`--seeds takes a whole number, not "${options.seeds}".`);
if (!/^[1-4]$/.test(options.players)) refuse(`--players takes 1, 2, 3 or 4, not "${options.players}".`);
if (options.rank !== '1' && !options.expeditions) refuse('--rank needs --expeditions.');
const [seeds, rank, players] = [
  Number(options.seeds),
  Number(options.rank),
  SEAT_IDS.slice(0, Number(options.players)),
];

function playExpeditions(): void {
  if (!/^[1-9]\d*$/.test(options.expeditions))
    refuse(`--expeditions takes a whole number above 0, not "${options.expeditions}".`);
  if (!(Number.isInteger(rank) && rank >= 1 && rank <= TOP_RANK))
    refuse(`--rank takes 1 to ${TOP_RANK}, not "${options.rank}".`);
  if (options.only || options.record || seeds > 0)
    refuse('--expeditions does not go with --only, --record or --seeds.');

  const runs = Array.from({ length: Number(options.expeditions) }, (_, index) => {
    const run = playExpedition({ seed: seedFrom(index + 1), rank }, players);
    const tries = run.arenas.map((arena) => arena.tries.length).join(' ');
    console.log(`run ${String(index + 1).padEnd(4)} tries ${tries}  ${run.isFinished ? 'finished' : 'lost'}`);
    return run;
  });
  const { lines, faults } = reportOn(runs, { isUsual: rank === 1 && players.length === 1 });
  console.log(['', ...lines, ...faults].join('\n'));
  if (faults.length > 0) process.exitCode = 1;
}

if (options.expeditions) playExpeditions();
else playCampaign({ ...options, seeds, players });
