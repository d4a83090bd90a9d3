import type { JSX } from 'preact';
import { canDrive, canMove } from '../../../machines/brains/bodies.ts';
import { BRAIN_LIMITS } from '../../../machines/brains/check-brain.ts';
import type { OwnBrain } from '../../../machines/brains/own-brain.ts';
import { STANCE_CHOICES, type Stance } from '../../../machines/brains/percepts-and-stances.ts';
import { DEED_RULES } from '../../../machines/brains/strikes.ts';
import { STANCE_WORDS } from '../../../machines/brains/words.ts';
import { type Choice, ChoiceField, NumberField } from '../ui/fields.tsx';

interface StanceProps {
  readonly body: OwnBrain['body'];
  readonly stance: Stance;
  onChange(change: Stance): void;
}

function choicesOf<TValue extends string>(
  none: string,
  values: readonly TValue[],
  words: Readonly<Record<TValue, string>>,
): Choice<TValue | undefined>[] {
  return [{ value: undefined, label: none }, ...values.map((value) => ({ value, label: words[value] }))];
}

const ARMOURS = STANCE_CHOICES.armour.filter((armour) => armour !== 'none');
const SHIELDS = [
  { value: undefined, label: 'nobody' },
  { value: true, label: 'friends nearby' },
];

/** Only what the body can carry out is offered. */
export function StanceForm({ body, stance, onChange }: StanceProps): JSX.Element {
  const { move, pace = 1, aim, signal, deed, repeatMs, armour, cover, shields, rams } = stance;
  const moves = STANCE_CHOICES.move.filter((one) => canMove(body, one));
  // Ramming is a way to move here, since it only ever goes straight.
  const ram = canDrive(body) ? [{ value: 'ram', label: 'rams' } as const] : [];

  function repeat(ms: number): void {
    const restMs = deed ? DEED_RULES[deed].restMs : 0;
    const isTurnedOff = ms === 0 || (repeatMs === restMs && ms < restMs);
    onChange({ repeatMs: isTurnedOff ? undefined : Math.max(ms, restMs) });
  }

  return (
    <div class="fields">
      <ChoiceField<Stance['move'] | 'ram'>
        label="Moves"
        value={rams ? 'ram' : move}
        choices={[...choicesOf('stands still', moves, STANCE_WORDS.move), ...ram]}
        onChange={(one) => onChange(one === 'ram' ? { move: 'charge', rams: true } : { move: one, rams: undefined })}
      />
      <fieldset disabled={!move || move === 'face'}>
        <NumberField
          label="Speed"
          unit="×"
          value={pace}
          min={BRAIN_LIMITS.leastPace}
          max={BRAIN_LIMITS.mostPace}
          step={0.2}
          onChange={(one) => onChange({ pace: one === 1 ? undefined : one })}
        />
      </fieldset>
      <ChoiceField
        label="Does"
        value={deed}
        choices={choicesOf('nothing', STANCE_CHOICES.deed, STANCE_WORDS.deed)}
        onChange={(one) =>
          onChange({ deed: one, repeatMs: one && repeatMs && Math.max(repeatMs, DEED_RULES[one].restMs) })
        }
      />
      <fieldset disabled={!deed}>
        <NumberField
          label="Again every"
          unit="s"
          zero="only once"
          value={(repeatMs ?? 0) / 1000}
          min={0}
          max={BRAIN_LIMITS.mostMs / 1000}
          step={0.1}
          onChange={(seconds) => repeat(Math.round(1000 * seconds))}
        />
      </fieldset>
      <ChoiceField
        label="Aims"
        value={aim}
        choices={choicesOf('holds its aim', STANCE_CHOICES.aim, STANCE_WORDS.aim)}
        onChange={(one) => onChange({ aim: one })}
      />
      <ChoiceField
        label="Shows"
        value={signal}
        choices={choicesOf('no warning', STANCE_CHOICES.signal, STANCE_WORDS.signal)}
        onChange={(one) => onChange({ signal: one })}
      />
      <ChoiceField
        label="Armour"
        value={armour === 'none' ? undefined : armour}
        choices={choicesOf(STANCE_WORDS.armour.none, ARMOURS, STANCE_WORDS.armour)}
        onChange={(one) => onChange({ armour: one })}
      />
      <ChoiceField
        label="Hides"
        value={cover}
        choices={choicesOf('in plain sight', STANCE_CHOICES.cover, STANCE_WORDS.cover)}
        onChange={(one) => onChange({ cover: one })}
      />
      <ChoiceField
        label="Shields"
        value={shields || undefined}
        choices={SHIELDS}
        onChange={(one) => onChange({ shields: one })}
      />
    </div>
  );
}
