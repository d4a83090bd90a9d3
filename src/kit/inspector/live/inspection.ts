import type { AnyActorRef, AnyEventObject } from 'xstate';
import { familyOf, type Member } from '../../chart/family.ts';
import { count, messageOf } from '../values/describe.ts';
import type { Commands, Notice, View } from '../view.ts';
import { Chronicle, START } from './chronicle.ts';
import { Countdowns } from './countdowns.ts';
import { Guide, type Knowledge, momentOf } from './guide.ts';
import type { Entry, Journal } from './journal.ts';
import { type Happening, Listener } from './listener.ts';
import { nameOfActor, nameOfEvent, stateOfActor } from './names.ts';
import { Pulse } from './pulse.ts';
import { Sender } from './sender.ts';
import { machineSnapshotOf, type Subject } from './subject.ts';
import { Timeline } from './timeline.ts';
import { predict, type Verdict } from './verdict.ts';

export interface Settings extends Knowledge {
  readonly scripted?: readonly string[];
  readonly ignored?: readonly string[];
  readonly others?: () => readonly AnyActorRef[];
  readonly onControl?: () => void;
}

/** All that the inspector knows and can do, without any of its looks. */
export class Inspection implements Commands {
  /** Only with a director. */
  readonly timeline: Timeline | undefined;
  readonly pulse = new Pulse(() =>
    [this.timeline?.isFrozen, this.family.length, ...this.#countdowns.pending.map(({ msLeft }) => msLeft)].join(),
  );

  readonly #subject: Subject;
  readonly #settings: Settings;
  readonly #guides = new WeakMap<object, Guide>();
  readonly #lastArrows = new WeakMap<AnyActorRef, readonly string[]>();
  readonly #chronicle: Chronicle;
  readonly #countdowns: Countdowns;
  readonly #sender: Sender;
  readonly #listener: Listener;
  #address: readonly string[] = [];
  #notice: Notice | undefined;
  #dropped = 0;
  #hasControl = false;

  constructor(subject: Subject, settings: Settings) {
    this.#subject = subject;
    this.#settings = settings;
    this.#guideTo(subject.actor)?.checkTypes(settings.scripted ?? [], 'The scripted events');
    this.#guideTo(subject.actor)?.checkTypes(settings.ignored ?? [], 'The ignored events');

    const takeControl = (): void => this.#takeControl();
    this.#chronicle = new Chronicle(subject);
    this.#countdowns = new Countdowns(subject);
    this.#sender = new Sender({ countdowns: this.#countdowns, guideTo: (actor) => this.#guideTo(actor), takeControl });
    this.timeline = subject.director && new Timeline(subject.director, this.journal, takeControl);
    this.#listener = new Listener(subject, {
      onHappening: (happening) => this.#hear(happening),
      onStir: () => this.pulse.beat(),
    });
  }

  get journal(): Journal {
    return this.#chronicle.journal;
  }

  get family(): Member[] {
    const others = this.#settings.others?.() ?? [];
    this.#listener.alsoHear(others);
    return [...familyOf(this.#subject.actor), ...others.flatMap((actor) => familyOf(actor, [actor.sessionId]))];
  }

  /** The one that was picked, or the subject if that has gone. */
  get actor(): AnyActorRef {
    const picked = JSON.stringify(this.#address);
    return this.family.find(({ address }) => JSON.stringify(address) === picked)?.actor ?? this.#subject.actor;
  }

  /** The subject's own. */
  get diagram(): View['diagram'] {
    return this.#guideTo(this.#subject.actor)?.diagram;
  }

  view(): View {
    const { actor } = this;
    const { pending } = this.#countdowns;
    const [guide, snapshot] = [this.#guideTo(actor), machineSnapshotOf(actor)];

    return {
      name: nameOfActor(actor),
      state: stateOfActor(actor),
      diagram: guide?.diagram,
      active: snapshot?._nodes.map(({ id }) => id) ?? [],
      last: (actor === this.#subject.actor ? this.journal.current?.arrows : this.#lastArrows.get(actor)) ?? [],
      covered: snapshot ? [...this.#listener.coveredIn(snapshot.machine)] : [],
      offers: (snapshot && guide?.offersAt(momentOf(actor, snapshot, pending))) ?? [],
      delays: pending.map(({ key, event, target, msLeft, delay }) => ({
        key,
        name: nameOfEvent(target, event),
        type: event.type,
        owner: target === actor ? undefined : nameOfActor(target),
        arrows: (target === actor && this.predict(event)?.arrows) || [],
        // JSON has no Infinity.
        msLeft: Math.min(msLeft, Number.MAX_VALUE),
        ms: Math.min(delay, Number.MAX_VALUE),
      })),
      notice: this.#notice,
    };
  }

  pick(address: readonly string[]): void {
    this.#address = address;
    this.pulse.beat();
  }

  predict(event: AnyEventObject): Verdict | undefined {
    const snapshot = machineSnapshotOf(this.actor);
    return snapshot && predict(snapshot, event);
  }

  send(event: AnyEventObject): void {
    this.attempt(() => this.#sender.send(this.actor, event));
  }

  fire(key: string): void {
    this.attempt(() => this.#sender.fire(key));
  }

  goTo(stateId: string): Promise<void> {
    return this.attempt(() => {
      this.#tell('Looking for the shortest path…', false);
      return this.#sender.goTo(this.actor, stateId);
    }, 'Could not go there. ');
  }

  /** Runs a command, and makes a notice of what it returns or throws. The latest command ends any search. */
  async attempt(command: () => string | Promise<string | undefined>, preface = ''): Promise<void> {
    this.#sender.stopSearch();
    this.#dropped = 0;
    try {
      const result = command();
      const text = typeof result === 'string' ? result : await result;
      if (text !== undefined) this.#tell(`${text}${this.#branchNote}`, false);
    } catch (error) {
      this.#tell(`${preface}${messageOf(error)}`, true);
    }
  }

  /** Lets the game run on. Events are still logged. */
  release(): void {
    this.#sender.stopSearch();
    this.timeline?.release();
  }

  destroy(): void {
    this.release();
    this.#listener.stop();
  }

  get #branchNote(): string {
    return this.#dropped > 0 ? ` The log branched, and dropped ${count(this.#dropped, 'later event')}.` : '';
  }

  #tell(text: string, isProblem: boolean): void {
    this.#notice = { serial: (this.#notice?.serial ?? 0) + 1, text, isProblem };
    this.pulse.beat();
  }

  #takeControl(): void {
    // If it throws, the game stays untouched.
    if (!this.#hasControl) this.#settings.onControl?.();
    this.#hasControl = true;
  }

  #guideTo(actor: AnyActorRef): Guide | undefined {
    const machine = machineSnapshotOf(actor)?.machine;
    if (!machine) return undefined;

    const knowledge = actor === this.#subject.actor ? this.#settings : {};
    const guide =
      this.#guides.get(machine.root) ?? new Guide(machine, knowledge, (id) => this.#subject.actor.system.get(id));
    this.#guides.set(machine.root, guide);
    return guide;
  }

  #sourceOf({ event, isFromAnActor }: Happening): Entry['source'] {
    if (this.#countdowns.isFromATimer(event)) return 'timer';
    const isScripted =
      isFromAnActor || event.type.startsWith('xstate.') || this.#settings.scripted?.includes(event.type);
    return isScripted ? 'scripted' : 'input';
  }

  #hear(happening: Happening): void {
    const { actor, event, verdict, arrows } = happening;
    const isOurs = this.#sender.claims(happening);
    this.#countdowns.update();
    if (arrows.length > 0) this.#lastArrows.set(actor, arrows);

    // What is sent to a child is logged only if it came from here, so that it can be stepped back from.
    const isAboutSubject = actor === this.#subject.actor;
    if (event.type === 'xstate.stop' || !(isAboutSubject || isOurs)) return;

    if (!isOurs && this.#settings.ignored?.includes(event.type)) return;

    const isStart = event.type === 'xstate.init';
    if (isStart && this.timeline?.isRestoring) {
      this.#chronicle.resume();
      return;
    }

    const source = isOurs ? 'inspector' : this.#sourceOf(happening);
    const about = isAboutSubject
      ? { arrows, changes: [] }
      : { arrows: [], changes: [`${nameOfActor(actor)} is in ${stateOfActor(actor)}`] };
    const news = { source, event, outcome: verdict.outcome, ...about } as const;
    // An actor that had not started is in the log already.
    if (isStart && !this.timeline) this.journal.replace([]);

    const stateBefore = this.journal.current?.state;
    const dropped = this.#chronicle.write(isStart ? START : news);
    this.timeline?.thawIfPresent();

    // What was last said no longer holds.
    if (!isOurs && this.#notice && this.journal.current?.state !== stateBefore) this.#tell('', false);

    if (isOurs) this.#dropped += dropped;
    else if (dropped > 0)
      this.#tell(`The game branched from the past, and dropped ${count(dropped, 'later event')}.`, false);
  }
}
