import type { JSX } from 'preact';
import { useId, useState } from 'preact/hooks';
import { classes } from '../../drawing/classes.ts';
import type { Offer } from '../../live/stepping/predictor.ts';
import type { Verdict } from '../../live/verdict.ts';
import type { Commands, DelayView, View } from '../../view.ts';
import { Button } from '../button.tsx';
import type { Stepper } from '../use-stepper.ts';

const FOR_EVER_MS = 1e15;

function wordsFor(verdict: Verdict | undefined): string {
  if (!verdict) return 'edited';
  if (verdict.outcome === 'taken') return verdict.detail ? `enabled → ${verdict.detail}` : 'enabled';
  if (verdict.outcome === 'unknown') return `not tried: ${verdict.detail}`;
  return verdict.outcome === 'blocked' ? `blocked by ${verdict.detail}` : 'unhandled';
}

function submitting(act: () => void): (event: Event) => void {
  return (event) => {
    event.preventDefault();
    act();
  };
}

function OfferRow({ offer, stepper }: { offer: Offer; stepper: Stepper }): JSX.Element {
  const { name, samples } = offer;
  // While the field has the focus, a payload that has just been seen must not replace what is in it.
  const [held, hold] = useState<string>();
  const text = held ?? stepper.textOf(offer);
  const verdict = stepper.verdictOf(offer, text);
  const next = samples[(samples.findIndex(({ json }) => json === text) + 1) % samples.length]?.json ?? '';
  const verdictId = useId();

  function edit(edited: string): void {
    if (held !== undefined) hold(edited);
    stepper.edit(offer, edited);
  }

  return (
    <li class={verdict?.outcome}>
      <form onSubmit={submitting(() => stepper.sendOffer(offer, text))}>
        <button type="submit" class="event" aria-describedby={verdictId}>
          {name}
        </button>
        <span class="verdict" id={verdictId}>
          {wordsFor(verdict)}
        </span>
        <span class={classes({ payload: true, empty: samples.every(({ json }) => json === '') })}>
          <input
            aria-label={`Payload of ${name}`}
            placeholder="payload"
            spellcheck={false}
            autocomplete="off"
            value={text}
            onFocus={() => hold(text)}
            onBlur={() => hold(undefined)}
            onInput={({ currentTarget }) => edit(currentTarget.value)}
          />
          {(samples.length > 1 || next !== text) && (
            <Button label={`Next sample for ${name}`} onClick={() => edit(next)}>
              ↻
            </Button>
          )}
        </span>
      </form>
    </li>
  );
}

function DelayRow({ delay, onFire }: { delay: DelayView; onFire: () => void }): JSX.Element {
  const { name, owner, msLeft, ms } = delay;
  const title = owner ? `${owner}: ${name}` : name;

  return (
    <li class="countdown">
      <Button label={`Fire now: ${title}`} onClick={onFire}>
        Fire now
      </Button>
      <span class="name">{title}</span>
      <progress aria-label={`Time left of ${title}`} max={1} value={ms > 0 ? msLeft / ms : 0} />
      <span role="timer">{msLeft > FOR_EVER_MS ? 'never' : `${(msLeft / 1000).toFixed(2)} s`}</span>
    </li>
  );
}

/** Where the actor stands, what it can be sent, and what came of the last command. */
export function StepPanel({
  view,
  commands,
  stepper,
}: {
  view: View;
  commands: Commands;
  stepper: Stepper;
}): JSX.Element {
  const [anyEvent, setAnyEvent] = useState('');

  return (
    <section class="step" aria-label="Events">
      <h2 title={view.state}>
        <span>{view.name}</span> {view.state}
      </h2>
      <p
        role="status"
        data-serial={stepper.notice?.serial}
        class={classes({ notice: true, problem: stepper.notice?.isProblem })}
      >
        {stepper.notice?.text || 'Click an event, here or in the chart, to send it.'}
      </p>
      <ul data-keeps-focus tabindex={-1}>
        {view.delays.map((delay) => (
          <DelayRow key={delay.key} delay={delay} onFire={() => commands.fire(delay.key)} />
        ))}
        {view.offers.map((offer) => (
          <OfferRow key={`event ${offer.type}`} offer={offer} stepper={stepper} />
        ))}
        <li key="any">
          <form onSubmit={submitting(() => stepper.sendText(anyEvent))}>
            <button type="submit">Send</button>
            <input
              aria-label="Any event"
              placeholder="Any event: its type, or JSON"
              spellcheck={false}
              autocomplete="off"
              value={anyEvent}
              onInput={({ currentTarget }) => setAnyEvent(currentTarget.value)}
            />
          </form>
        </li>
      </ul>
    </section>
  );
}
