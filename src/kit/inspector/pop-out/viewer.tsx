import { createWindowReceiver, type ReceiverCommand } from '@xstate/inspect';
import type { JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Diagram } from '../diagram/diagram.ts';
import { MainPane } from '../ui/main-pane.tsx';
import { StepPanel } from '../ui/panels/step-panel.tsx';
import { type Tab, Tabs } from '../ui/panels/tabs.tsx';
import { createShell } from '../ui/shell.ts';
import { StepButtons } from '../ui/time-controls.tsx';
import { useStepper } from '../ui/use-stepper.ts';
import type { Commands, View } from '../view.ts';
import {
  type Command,
  type Envelope,
  envelopeOf,
  hearingOnly,
  type Lists,
  SESSION,
  type SentView,
} from './protocol.ts';

/** What the receiver makes of a facade's messages, as far as it is read here. */
type Message =
  | {
      type: 'service.register';
      sessionId: string;
      machine: { meta: { diagram?: Diagram } };
      state: { _event: Envelope };
    }
  | { type: 'service.state'; state: { _event: Envelope } }
  | { type: 'service.event' | 'service.stop' };

interface Receiver {
  send(command: ReceiverCommand): void;
  subscribe(listener: (message: Message) => void): void;
}

function Viewer({ view, commands }: { view: View; commands: Commands }): JSX.Element {
  const stepper = useStepper(view, commands);
  const [tab, setTab] = useState<Tab>('Log');

  return (
    <main class="inspector viewer">
      <h1>Statechart inspector</h1>
      <div class="panels">
        <StepButtons view={view} commands={commands} />
        <StepPanel view={view} commands={commands} stepper={stepper} />
        <Tabs view={view} commands={commands} tab={tab} onTab={setTab} />
      </div>
      <MainPane view={view} commands={commands} stepper={stepper} showsCoverage={tab === 'Coverage'} />
    </main>
  );
}

function Waiting({ text }: { text: string }): JSX.Element {
  return (
    <main class="inspector waiting">
      <p role="status">{text}</p>
    </main>
  );
}

export function showViewer(): void {
  const shell = createShell();
  const game: Window | null = window.opener;
  if (!game) {
    shell.draw(
      <Waiting text={'This page shows the chart of another window. Open it with the inspector\'s "Pop out" button.'} />,
    );
    return;
  }

  const ownWindow: Pick<Window, 'removeEventListener'> & Record<'addEventListener', unknown> = {
    addEventListener: hearingOnly(({ source }) => source === game),
    removeEventListener: window.removeEventListener.bind(window),
  };
  // It uses only these two methods of its window. Its own type is written for XState 4, and reads wrongly beside 5.
  const receiver = createWindowReceiver({ window: ownWindow as Window, targetWindow: game }) as unknown as Receiver;

  const post = (command: Command): void =>
    receiver.send({
      type: 'xstate.event',
      event: JSON.stringify(envelopeOf({ type: command.name }, { command })),
      service: SESSION,
    });
  const commands: Commands = {
    send: (...args) => post({ name: 'send', args }),
    sendOffer: (...args) => post({ name: 'sendOffer', args }),
    fire: (...args) => post({ name: 'fire', args }),
    goTo: (...args) => post({ name: 'goTo', args }),
    pick: (...args) => post({ name: 'pick', args }),
    step: (...args) => post({ name: 'step', args }),
    travelTo: (...args) => post({ name: 'travelTo', args }),
    leaveThePast: (...args) => post({ name: 'leaveThePast', args }),
  };

  const diagrams = new Map<string, Diagram | undefined>();
  let lists: Lists = { entries: [], messages: [] };
  let view: SentView | undefined;
  shell.draw(<Waiting text="Waiting for the game…" />);

  receiver.subscribe((message) => {
    if (message.type === 'service.register') diagrams.set(message.sessionId, message.machine.meta.diagram);
    if (message.type !== 'service.register' && message.type !== 'service.state') return;

    view = message.state._event.view ?? view;
    lists = { ...lists, ...message.state._event.lists };
    if (!view || !diagrams.has(view.session)) return;

    const { entries, messages } = lists;
    const whole: View = { ...view, diagram: diagrams.get(view.session), messages, log: { ...view.log, entries } };
    shell.draw(<Viewer view={whole} commands={commands} />);
  });
}
