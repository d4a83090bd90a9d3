import type { ComponentChild, JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { withBrain, withoutBrain } from '../../../src/game/workshop/details.ts';
import { proofFor } from '../../../src/game/workshop/proof.ts';
import type { GameRun } from '../../game-run.ts';
import { BrainPanel } from '../brain/brain-panel.tsx';
import { SharePanel } from '../share/share-panel.tsx';
import { BotPanel } from './bot-panel.tsx';
import type { EditorProps } from './commands.ts';
import { DetailsPanel } from './details-panel.tsx';
import { Palette } from './palette.tsx';

function Brains({ run, draft: { editor }, commands }: EditorProps): JSX.Element {
  const { brains = [] } = editor.plan.details;
  return (
    <BrainPanel
      run={run}
      brains={brains}
      onChange={(position, brain) => editor.change((plan) => withBrain(plan, position, brain))}
      onRemove={(position) => editor.change((plan) => withoutBrain(plan, position))}
      onPlace={(brain) => commands.take({ name: editor.plan.details.brains?.[brain]?.body ?? 'gunner', brain })}
    />
  );
}

function Sharing({ run, draft }: EditorProps): JSX.Element {
  const { level } = draft.editor;
  const proof = useMemo(() => proofFor(level, run.data.workshop.wins), [level]);
  return <SharePanel run={run} level={level} proof={proof} />;
}

const PANELS = {
  palette: ['Pieces', ({ draft, commands }) => <Palette editor={draft.editor} onTake={commands.take} />],
  details: ['Details', ({ draft }) => <DetailsPanel editor={draft.editor} />],
  brain: ['Your own enemies', (props) => <Brains {...props} />],
  botTrying: ['The bot tries it', ({ draft }) => <BotPanel editor={draft.editor} trial={draft.trial} />],
  sharing: ['Share', (props) => <Sharing {...props} />],
} as const satisfies Record<string, readonly [heading: string, body: (props: EditorProps) => ComponentChild]>;

export type PanelName = keyof typeof PANELS;

/** The one that the chart is in. */
export function panelOf({ snapshot }: GameRun): PanelName | undefined {
  // Object.keys forgets the type of the keys.
  return (Object.keys(PANELS) as PanelName[]).find((editor) => snapshot.matches({ workshop: { editor } }));
}

export function headingOf(name: PanelName): string {
  return PANELS[name][0];
}

export function Panel({ name, ...props }: EditorProps & { name: PanelName }): JSX.Element {
  const [heading, body] = PANELS[name];
  return (
    <section class="panel" aria-label={heading} data-page>
      <header>
        <h2>{heading}</h2>
        <button type="button" class="key" onClick={() => props.run.send({ type: 'back' })}>
          Done
        </button>
      </header>
      <div class="body">{body(props)}</div>
    </section>
  );
}
