import { createWindowReceiver, type ReceiverCommand } from '@xstate/inspect';
import type { JSX } from 'preact';
import type { Diagram } from '../diagram/diagram.ts';
import { ChartPane } from '../ui/chart-pane.tsx';
import { createShell } from '../ui/shell.ts';
import { StepPanel } from '../ui/step-panel.tsx';
import { useStepper } from '../ui/use-stepper.ts';
import type { Commands, View } from '../view.ts';
import { type Envelope, envelopeOf, hearingOnly, SESSION } from './protocol.ts';

/** What the receiver makes of a facade's messages, as far as it is read here. */
type Message =
  | { type: 'service.register'; machine: { meta: { diagram?: Diagram } }; state: { _event: Envelope } }
  | { type: 'service.state'; state: { _event: Envelope } }
  | { type: 'service.event' | 'service.stop' };

interface Receiver {
  send(command: ReceiverCommand): void;
  subscribe(listener: (message: Message) => void): void;
}

function Viewer({ view, commands }: { view: View; commands: Commands }): JSX.Element {
  const stepper = useStepper(view, commands);

  return (
    <main class="inspector viewer">
      <h1>Statechart inspector</h1>
      <div class="panels">
        <StepPanel view={view} commands={commands} stepper={stepper} />
      </div>
      <ChartPane view={view} onArrow={stepper.takeArrow} />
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

  const post = (envelope: Envelope): void =>
    receiver.send({ type: 'xstate.event', event: JSON.stringify(envelope), service: SESSION });
  const commands: Commands = {
    send: (event) => post(envelopeOf(event)),
    fire: (key) => post(envelopeOf({ type: 'fire' }, { fire: key })),
  };

  let diagram: Diagram | undefined;
  shell.draw(<Waiting text="Waiting for the game…" />);

  receiver.subscribe((message) => {
    if (message.type === 'service.register') diagram = message.machine.meta.diagram;
    if (message.type !== 'service.register' && message.type !== 'service.state') return;

    const { view } = message.state._event;
    if (view) shell.draw(<Viewer view={{ ...view, diagram }} commands={commands} />);
  });
}
