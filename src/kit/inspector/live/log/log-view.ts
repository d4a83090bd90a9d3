import type { LogView, View } from '../../view.ts';
import type { Travel } from '../travel/travel.ts';
import type { EventLog } from './event-log.ts';

export function viewOfLog(
  { entries, position }: EventLog,
  diagram: View['diagram'],
  travel: Travel | undefined,
): LogView {
  const builtIn = diagram?.arrows.filter(({ descriptor }) => /^xstate\.(?!route$)/.test(descriptor)) ?? [];
  return {
    entries,
    position,
    names: builtIn.map(({ descriptor, trigger }) => [descriptor, trigger]),
    steps: travel && { back: travel.positionOf('back') !== -1, forward: travel.positionOf('forward') !== -1 },
  };
}
