const SHEETS = import.meta.glob<string>('../**/*.css', { eager: true, query: '?inline', import: 'default' });
const ID = 'workshop-styles';

/** Every style sheet in the Workshop's folder comes with its code, so that the two load or fail together. */
export function addStyles(): void {
  if (document.getElementById(ID)) return;
  // The shared one goes first, so that the others can overrule it.
  const names = Object.keys(SHEETS).sort(
    (a, b) => Number(b.endsWith('/workshop.css')) - Number(a.endsWith('/workshop.css')),
  );
  const textContent = names.map((name) => SHEETS[name]).join('\n');
  document.head.append(Object.assign(document.createElement('style'), { id: ID, textContent }));
}
