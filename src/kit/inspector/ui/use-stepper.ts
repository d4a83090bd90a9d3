import { useState } from 'preact/hooks';
import { isWildcard } from '../../chart/transitions.ts';
import type { Arrow } from '../diagram/diagram.ts';
import type { Offer } from '../live/stepping/predictor.ts';
import type { Verdict } from '../live/verdict.ts';
import { messageOf } from '../values/describe.ts';
import { eventFrom, eventWith } from '../values/typed-event.ts';
import { type Commands, type Notice, PAST_TAKES_NO_EVENTS, type View } from '../view.ts';

/** What the event buttons and the chart's arrows share: the payloads being typed, and the latest word. */
export interface Stepper {
  readonly notice: Notice | undefined;
  textOf(offer: Offer): string;
  /** Unknown for a payload that is not JSON, or that only another window could judge. */
  verdictOf(offer: Offer, text: string): Verdict | undefined;
  edit(offer: Offer, text: string): void;
  sendOffer(offer: Offer, text: string): void;
  sendText(text: string): void;
  takeArrow(arrow: Arrow): void;
  /** Until the next notice. */
  say(text: string): void;
}

export function useStepper(view: View, commands: Commands): Stepper {
  const [drafts, setDrafts] = useState<ReadonlyMap<string, string>>(new Map());
  const [remark, setRemark] = useState<Notice>();
  const serial = view.notice?.serial ?? 0;

  const complain = (text: string): void => setRemark({ serial, text, isProblem: true });
  const sampleIn = (offer: Offer, text: string | undefined) => offer.samples.find(({ json }) => json === text);

  function textOf({ type, samples }: Offer): string {
    return drafts.get(type) ?? (samples.find(({ verdict }) => verdict.outcome === 'taken') ?? samples[0])?.json ?? '';
  }

  function verdictOf(offer: Offer, text = textOf(offer)): Verdict | undefined {
    try {
      return sampleIn(offer, text)?.verdict ?? commands.predict?.(eventWith(offer.type, text));
    } catch {
      return undefined;
    }
  }

  function sendText(text: string): void {
    try {
      commands.send(eventFrom(text));
    } catch (error) {
      complain(`Nothing was sent. ${messageOf(error)}`);
    }
  }

  function sendOffer(offer: Offer, text = textOf(offer)): void {
    commands.sendOffer(offer.type, text);
    // What was typed stays for next time. A sample may not suit the next state.
    if (sampleIn(offer, drafts.get(offer.type)))
      setDrafts(new Map([...drafts].filter(([type]) => type !== offer.type)));
  }

  function takeArrow({ id, kind, source, descriptor, trigger, name }: Arrow): void {
    const delay = view.delays.find(({ type, owner }) => type === descriptor && !owner);
    const fitsArrow = ({ verdict }: Offer['samples'][number]): boolean => verdict.arrows.includes(id);
    const offer = view.offers.find(({ type, samples }) => type === descriptor || samples.some(fitsArrow));

    // What is in the field goes, unless only a sample is known to take this arrow.
    const expected = delay ?? (offer && verdictOf(offer));
    const goesAstray = expected !== undefined && !expected.arrows.includes(id);
    const sample = goesAstray ? offer?.samples.find(fitsArrow) : undefined;
    const rival = goesAstray && !sample && view.diagram?.arrows.find((other) => other.id === expected.arrows[0]);

    if (view.past) complain(PAST_TAKES_NO_EVENTS);
    else if (!view.active.includes(source)) complain(`Nothing was sent: the machine is not in the state of ${name}.`);
    else if (kind === 'automatic') complain(`Nothing was sent: only the machine itself takes ${name}.`);
    else if (rival) complain(`Nothing was sent: ${trigger} would now take another arrow, ${rival.name}.`);
    else if (delay) commands.fire(delay.key);
    else if (offer) sendOffer(offer, sample?.json);
    else if (isWildcard(descriptor)) complain(`${trigger} stands for many events. Type one under "Any event".`);
    else if (descriptor.startsWith('xstate.after.'))
      complain(`Nothing was sent: no timer for ${trigger} is pending in the inspected actor's system.`);
    else complain(`Nothing was sent: ${trigger} cannot come any more in this state.`);
  }

  return {
    notice: remark?.serial === serial ? remark : view.notice,
    textOf,
    verdictOf,
    edit: ({ type }, text) => setDrafts(new Map(drafts).set(type, text)),
    sendOffer,
    sendText,
    say: (text) => setRemark({ serial, text, isProblem: false }),
    takeArrow,
  };
}
