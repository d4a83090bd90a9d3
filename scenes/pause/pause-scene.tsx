import type Phaser from 'phaser';
import type { JSX } from 'preact';
import { areShared, type Person, unpluggedIn } from '../../machines/seats.ts';
import type { Controls } from '../../src/game/input/controls.ts';
import { onFrame } from '../art/animate.ts';
import { nameOf } from '../art/liveries.ts';
import { beginScene, type GameRun, onPress } from '../game-run.ts';
import { setCaption } from '../ui/caption.ts';
import { keysToJoin } from '../ui/keys-to-join.ts';
import { Mark } from '../ui/mark.tsx';
import { addControls, Menu, type MenuItem } from '../ui/menu.tsx';
import { ownMapItems } from '../ui/own-map-items.ts';
import { pauseAside, scrollPauseAside } from '../ui/pause-aside.ts';
import { battlePrompts, type Prompt, Prompts } from '../ui/prompts.tsx';
import { PromptsOfPeople } from '../ui/prompts-of-people.tsx';

const WATCH: MenuItem = { label: 'Watch the last battle', event: { type: 'watch' } };
const ITEMS: readonly MenuItem[] = [
  { label: 'Resume', event: { type: 'resume' } },
  { label: 'Restart', event: { type: 'restart' } },
  { label: 'Settings', event: { type: 'openSettings' } },
];

function waysOut({ snapshot }: GameRun): MenuItem[] {
  return [
    { label: 'Leave to the map', event: { type: 'leaveToMap' } },
    { label: 'Leave to the title', event: { type: 'leaveToTitle' } },
    { label: 'Retreat to camp (costs a life)', event: { type: 'giveUp' } },
    { label: 'Leave the match', event: { type: 'openJoin' } },
    // A remix takes the same event, and has an item of its own.
    ...(snapshot.hasTag('remixable') ? [] : [{ label: 'Back to the editor', event: { type: 'edit' } } as const]),
  ];
}

function wordsOfUnplugged(controls: Controls, { id }: Person): [heading: string, advice: string] {
  const keys = keysToJoin(controls).join(' or ');
  return [
    `${nameOf(id)}'s gamepad is unplugged`,
    `To come back, press a button on it or on a spare one${keys && `, or ${keys} on the keyboard`}.`,
  ];
}

function Unplugged({ run, person }: { run: GameRun; person: Person }): JSX.Element {
  const { id } = person;
  const [heading, advice] = wordsOfUnplugged(run.data.controls, person);

  return (
    <div class="screen unplugged">
      <h2>
        <Mark id={id} isNamed /> {heading}
      </h2>
      <p>{advice}</p>
      <Menu
        run={run}
        items={[{ label: `Go on without ${nameOf(id)}`, event: { type: 'leave', seat: id } }, ...waysOut(run)]}
        isSudden
      />
    </div>
  );
}

function Paused({ run }: { run: GameRun }): JSX.Element {
  const { controls } = run.data;
  const isOffered = ([control]: Prompt): boolean =>
    control !== 'pause' && (control !== 'restart' || run.snapshot.can({ type: 'restart' }));

  return (
    <div class="screen shaded">
      <h2 class="heading">Paused</h2>
      <Menu
        run={run}
        items={[...ITEMS, ...(run.data.battleFeed.toWatch ? [WATCH] : []), ...ownMapItems(run), ...waysOut(run)]}
      />
      {pauseAside()}
      {areShared(controls.seats) ? (
        <PromptsOfPeople controls={controls} />
      ) : (
        <Prompts controls={controls} prompts={battlePrompts(controls).filter(isOffered)} />
      )}
    </div>
  );
}

export function createPauseScene(scene: Phaser.Scene, run: GameRun): void {
  const { controls, speaker } = run.data;
  const awaited = (): Person | undefined => unpluggedIn(run.snapshot.context.seats)[0];
  beginScene(scene, run);
  speaker.play('pause');

  onFrame(scene, (_ageMs, frameMs) => {
    scrollPauseAside(controls.aim.y * frameMs);
    const person = awaited();
    setCaption(scene, 'Paused', ...(person ? wordsOfUnplugged(controls, person) : []));
  });
  addControls(scene, run, () => {
    const person = awaited();
    return person ? <Unplugged run={run} person={person} /> : <Paused run={run} />;
  });

  onPress(run, 'pause', () => run.send({ type: 'resume' }));
  onPress(run, 'restart', () => awaited() || run.send({ type: 'restart' }));
  onPress(run, 'watch', () => run.data.battleFeed.toWatch && run.send({ type: 'watch' }));
  onPress(run, 'back', () => run.send({ type: 'resume' }));
}
