import { isPlain, isRecord } from '../../chart/shapes.ts';
import { holdsUnreadable } from '../../simulation/contents.ts';
import type { Fingerprints } from '../../simulation/fingerprints.ts';
import type { Reduction } from '../../simulation/reduction.ts';
import type { Moment } from '../../simulation/simulator.ts';
import { preview } from '../describe.ts';

const FIELDS_NAMED = 3;
const DEEPEST_FIELD = 6;
/** A field with fewer values than this is not what makes a model endless. */
const FEWEST_VALUES = 5;

interface Growth {
  readonly path: string;
  readonly count: number;
  readonly last: unknown;
}

function isReadable(value: unknown): value is Record<string, unknown> {
  return isRecord(value) && isPlain(value);
}

/** The innermost fields that were still taking new values in the later half of a series. */
function growthIn(path: string, series: readonly unknown[], prints: Fingerprints, depth = 0): Growth[] {
  const texts = series.map((value) => prints.of(value));
  const count = new Set(texts).size;
  const earlyCount = new Set(texts.slice(0, texts.length / 2)).size;
  if (count < FEWEST_VALUES || count === earlyCount) return [];

  // The first record's fields only: those of a record that gains fields are not each to blame.
  const fields = depth < DEEPEST_FIELD ? Object.keys(series.find(isReadable) ?? {}) : [];
  const inner = fields.flatMap((field) => {
    const values = series.map((value) => (isReadable(value) ? value[field] : undefined));
    return growthIn(path === '' ? field : `${path}.${field}`, values, prints, depth + 1);
  });
  return inner.length > 0 ? inner : [{ path, count, last: series.findLast((value) => value !== undefined) }];
}

/** Says what makes a state space so large. The moments are in the order that they were found. */
export function describeGrowth(moments: readonly Moment[], reduction: Reduction): string {
  const growthOf = (read: (moment: Moment) => unknown): Growth[] => growthIn('', moments.map(read), reduction.prints);
  const fields = growthOf(({ snapshot }) => reduction.contextOf(snapshot)).sort((a, b) => b.count - a.count);
  const lines = fields.slice(0, FIELDS_NAMED).map(({ path, count, last }) => {
    const name = path === '' ? 'The context' : `The field "${path}"`;
    const why = holdsUnreadable(last)
      ? ' It holds a function or an instance of a class, and no two of those count as equal.'
      : '';
    return `${name} keeps growing: it has had ${count} values, the last ${preview(last)}.${why}`;
  });

  const [children] = growthOf((moment) => reduction.childrenOf(moment));
  if (children)
    lines.push(
      `The children keep growing in number or getting new ids, the last ${preview(children.last)}. With "reduce", only what it keeps of them counts.`,
    );
  if (lines.length > 0)
    return `${lines.join('\n')}\nCap it or leave it out with "reduce". If it does end, raise "limit".`;

  const [delays] = growthOf(({ timers }) => timers);
  return delays
    ? `The pending delays keep changing: they have had ${delays.count} values. Rule some steps out with "allows", or raise "limit".`
    : 'No one field keeps growing. Keep fewer with "reduce", or raise "limit".';
}
