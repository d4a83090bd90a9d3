import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { GOALS, LOOKS } from '../../../machines/level.ts';
import { LIMITS } from '../../../src/game/levels/tiled/limits.ts';
import { tidy } from '../../../src/game/levels/tiled/map-error.ts';
import { withDetails } from '../../../src/game/workshop/details.ts';
import type { Editor } from '../../../src/game/workshop/editor.ts';
import { piecesCutOff, resized } from '../../../src/game/workshop/moving.ts';
import { UNTITLED } from '../../../src/game/workshop/new-level.ts';
import type { Details, Plan } from '../../../src/game/workshop/plan.ts';
import { GOAL_WORDS } from '../../ui/goal-words.ts';
import { LOOK_WORDS } from '../../ui/look-words.ts';
import { ChoiceField, NumberField, TextField } from '../ui/fields.tsx';
import { wordsOfPiece } from './piece-words.ts';

const LEAST_SIDE = 5;
const LEAST_SECONDS = 5;
const MOST_KINDS_NAMED = 4;

const GOAL_CHOICES = GOALS.map((value) => ({ value, label: GOAL_WORDS[value].order }));
const LOOK_CHOICES = LOOKS.map((value) => ({ value, label: LOOK_WORDS[value] }));

export function wordsOfCut(before: Plan, after: Plan): string | undefined {
  const counts = new Map<string, number>();
  for (const piece of piecesCutOff(before, after)) {
    const [label] = wordsOfPiece(piece, before);
    counts.set(label, (counts.get(label) ?? 0) + 1);
  }
  if (counts.size === 0) return undefined;

  const kinds = [...counts].map(([label, count]) => (count > 1 ? `${label} ×${count}` : label));
  const more = kinds.length > MOST_KINDS_NAMED ? ' and more' : '';
  return `Cut off: ${kinds.slice(0, MOST_KINDS_NAMED).join(', ')}${more}. Growing the map again now brings it all back.`;
}

export function DetailsPanel({ editor }: { editor: Editor }): JSX.Element {
  const { details, width, height } = editor.plan;
  const { name, hint, goal, look, seconds, par, shells = 0 } = details;
  const set = (changes: Partial<Details>): void =>
    editor.change((plan) => withDetails(plan, changes), Object.keys(changes).join());
  // As one run, so that growing again brings back what shrinking cut off.
  const resize = (size: { width?: number; height?: number }): void =>
    editor.change((plan) => resized(plan, { width, height, ...size }), 'size');
  const before = editor.planBefore('size');
  const cut = useMemo(() => wordsOfCut(before, editor.plan), [before, editor.plan]);
  const [side, time] = [
    { min: LEAST_SIDE, max: LIMITS.side },
    { min: LEAST_SECONDS, max: LIMITS.seconds, step: 5, unit: 's' },
  ];

  return (
    <>
      <TextField
        label="Name"
        value={name === UNTITLED ? '' : name}
        placeholder={UNTITLED}
        maxLength={LIMITS.letters}
        onChange={(words) => set({ name: tidy(words).normalize() || UNTITLED })}
      />
      <TextField
        label="Hint"
        value={hint}
        placeholder="A line to show as it begins"
        maxLength={LIMITS.letters}
        onChange={(words) => set({ hint: tidy(words).normalize() })}
      />
      <ChoiceField label="Goal" value={goal} choices={GOAL_CHOICES} onChange={(value) => set({ goal: value })} />
      <ChoiceField label="Look" value={look} choices={LOOK_CHOICES} onChange={(value) => set({ look: value })} />
      <div class="pairs">
        <NumberField label="Time" {...time} value={seconds} onChange={(value) => set({ seconds: value })} />
        <NumberField
          label="Shells"
          min={0}
          max={LIMITS.shells}
          zero="no limit"
          value={shells}
          onChange={(value) => set({ shells: value })}
        />
        <NumberField label="Width" {...side} value={width} onChange={(value) => resize({ width: value })} />
        <NumberField label="Height" {...side} value={height} onChange={(value) => resize({ height: value })} />
      </div>
      <p class={cut ? 'fault' : 'note'} role="status">
        {cut ?? '25 by 13 tiles fill the screen. A much larger map scrolls.'}
      </p>
      {goal !== 'survive' && (
        <div class="pairs">
          <NumberField
            label="Par, the time to beat"
            min={1}
            max={seconds}
            unit="s"
            value={par}
            onChange={(value) => set({ par: value })}
          />
        </div>
      )}
    </>
  );
}
