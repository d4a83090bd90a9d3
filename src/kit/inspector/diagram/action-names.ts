import { isEvent, isRecord } from '../../chart/shapes.ts';

/** A function that is written in place takes the name of the field that holds it. */
const NO_NAMES = ['', 'entry', 'exit', 'actions'];

function wordsFor(value: unknown): string {
  if (isEvent(value)) return value.type;
  return typeof value === 'string' ? value : '';
}

/** One of XState's own, with as much of its arguments as is known before it runs. */
function nameOfBuiltIn(
  type: string,
  { assignment, event, to, src, sendId, actorRef }: Record<string, unknown>,
): string {
  const target = wordsFor(to).replace(/^#_?/, '');
  const fields = isRecord(assignment) ? Object.keys(assignment).join(', ') : '';
  const words =
    type === 'sendTo'
      ? ['send', wordsFor(event), target && `to ${target}`]
      : [type, fields, ...[event, src, sendId, actorRef].map(wordsFor)];
  return words.filter(Boolean).join(' ');
}

function nameOfAction(action: unknown): string {
  if (typeof action !== 'function') return wordsFor(action);

  const fields: Record<string, unknown> = { ...action };
  if (typeof fields.type === 'string') return nameOfBuiltIn(fields.type.replace(/^xstate\./, ''), fields);
  return NO_NAMES.includes(action.name) ? '(function)' : action.name;
}

/** Of one action or a list, as a config has them: `playSound`, `assign lives`, `send paid to parent`. */
export function namesOfActions(actions: unknown): string[] {
  return [actions ?? []].flat().map(nameOfAction);
}
