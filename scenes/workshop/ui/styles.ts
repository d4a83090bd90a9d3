import { addStyles } from '../../ui/styles.ts';

const SHEETS = import.meta.glob<string>('../**/*.css', { eager: true, query: '?inline', import: 'default' });

/** Every style sheet in the Workshop's folder comes with its code. */
export function addWorkshopStyles(): void {
  // The shared one goes first, so that the others can overrule it.
  const names = Object.keys(SHEETS).sort(
    (a, b) => Number(b.endsWith('/workshop.css')) - Number(a.endsWith('/workshop.css')),
  );
  addStyles(
    'workshop',
    names.flatMap((name) => SHEETS[name] ?? []),
  );
}
