import type { Inspection } from '../game/levels/tiled/read-map.ts';
import { clearNotice, showNotice } from './notices.ts';

export interface MapRead extends Inspection {
  /** Of its file, as it is to be shown. */
  readonly name: string;
}

function counted({ length }: readonly string[], word: string): string {
  return length === 1 ? `a ${word}` : `${word}s`;
}

function headingOf({ name, level, faults, warnings }: MapRead, use: 'played' | 'imported'): string {
  if (faults.length === 0)
    return `${name} is ${use === 'played' ? 'open' : use}, with ${counted(warnings, 'warning')}.`;
  if (use === 'played' || !level) return `${name} cannot be ${use}.`;
  return `${name} is imported, with ${counted(faults, 'fault')}. What could not be read is left out.`;
}

/** Lists a map's faults and warnings in the notice, or clears that if there are none. */
export function tellOfMap(map: MapRead, use: 'played' | 'imported' = 'played'): void {
  const { faults, warnings } = map;
  const lines = [...faults, ...warnings.map((warning) => (faults.length > 0 ? `Warning: ${warning}` : warning))];
  if (lines.length === 0) clearNotice();
  else if (lines.length === 1) showNotice(`${headingOf(map, use)} ${lines[0]}`);
  else {
    // It can take the focus, so that keys can scroll it.
    const list = Object.assign(document.createElement('ul'), { tabIndex: 0 });
    list.append(...lines.map((textContent) => Object.assign(document.createElement('li'), { textContent })));
    showNotice(`${headingOf(map, use)} `).after(list);
  }
}
