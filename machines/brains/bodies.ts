import { copyOfBrain } from './copy-brain.ts';
import type { OwnBrain } from './own-brain.ts';
import type { Choice, Percept } from './percepts-and-stances.ts';

// What a body can do is read from the brain that it was built for. Any body can do any deed.

type Body = OwnBrain['body'];

function isOnTheSpot(move: Choice<'move'> | undefined): boolean {
  return move === undefined || move === 'face' || move === 'spin';
}

export function canDrive(body: Body): boolean {
  return copyOfBrain(body).states.some(({ stance }) => !isOnTheSpot(stance.move));
}

export function canMove(body: Body, move: Choice<'move'>): boolean {
  // A target slides, and has no front to turn.
  return isOnTheSpot(move) ? body !== 'target' : canDrive(body);
}

export function canPerceive(body: Body, percept: Percept): boolean {
  if (percept === 'bumps') return canDrive(body);
  if (!['isWounded', 'isDesperate', 'isStaggered'].includes(percept)) return true;
  // Only a boss outlives a blow.
  return copyOfBrain(body).states.some(({ on }) => on.some((way) => way.percept === 'isWounded'));
}
