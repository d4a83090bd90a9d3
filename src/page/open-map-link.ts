import type { Director } from 'finite-front/director';
import type { GameMachine } from '../../machines/game.ts';
import type { Goal, Level } from '../../machines/level.ts';
import { type Fault, faultsOf, MOST_FAULTS } from '../game/levels/checks/faults.ts';
import { parseLink } from '../game/levels/link/level-link.ts';
import { LinkError } from '../game/levels/link/link-error.ts';
import { verifyProof } from '../game/levels/link/verify-proof.ts';
import type { Replay } from '../game/replay/replay.ts';
import type { Services } from '../game/services.ts';
import { showNotice } from './notices.ts';
import { once } from './once.ts';

export interface MapLinkHost {
  readonly director: Director<GameMachine>;
  readonly services: Services;
  /** As soon as the chart takes it. */
  play(level: Level): void;
}

/** A proof is played for so long at a time, between frames. */
const SLICE_MS = 4;

let latest: Level | undefined;

/** Calls back once, when the chart's battle is or is not of that level. */
function oncePlayed({ director }: MapLinkHost, level: Level, isPlayed: boolean, act: () => void): void {
  once(director, ({ context }) => (context.battle?.setup.level === level) === isPlayed, act);
}

function dropProof({ message }: LinkError): void {
  showNotice(`The map is whole, but the win that came with it is left out, because ${message}.`);
}

async function prove(level: Level, proof: Replay, { services }: MapLinkHost): Promise<void> {
  const steps = verifyProof(proof);
  try {
    while (latest === level) {
      for (const until = performance.now() + SLICE_MS; performance.now() < until; ) {
        const step = steps.next();
        if (step.done) return void services.openedLinks.set(level, { win: step.value });
      }
      await new Promise((resolve) => setTimeout(resolve));
    }
  } catch (error) {
    if (!(error instanceof LinkError)) throw error;
    dropProof(error);
  }
}

function offerToMend(level: Level<Goal>, faults: readonly Fault[], host: MapLinkHost, onDone: () => void): void {
  const others = faults.length - 1;
  const more =
    others > 0
      ? ` It has ${faults.length === MOST_FAULTS ? 'many' : others} more ${others > 1 ? 'faults' : 'fault'}.`
      : '';

  // By the way of a remix, which is open from every screen. No frame comes between the two events, so nothing is played.
  function edit(): void {
    host.services.workshop.toEdit = { level };
    oncePlayed(host, level, true, () => host.director.actor.send({ type: 'edit' }));
    host.play(level);
    onDone();
  }

  showNotice(`That map cannot be played yet. ${faults[0]?.message}${more}`, [
    { label: 'Open it in the editor', act: edit },
  ]);
}

/** Plays the map in a text, or says what its faults are. Throws a `LinkError`. `onDone` is called once the player has left it. */
export function openMapLink(text: string, host: MapLinkHost, onDone: () => void): void {
  const { level, proof, proofError } = parseLink(text);
  const faults = faultsOf(level);
  latest = level;
  if (faults.length > 0) {
    offerToMend(level, faults, host, onDone);
    return;
  }

  host.services.openedLinks.set(level, {});
  oncePlayed(host, level, true, () => oncePlayed(host, level, false, onDone));
  host.play(level);
  if (proofError) dropProof(proofError);
  if (proof) prove(level, proof, host);
}
