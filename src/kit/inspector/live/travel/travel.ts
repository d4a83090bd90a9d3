/** Moves along the log. Each command returns what to tell the user, or throws why it cannot be done. */
export interface Travel {
  /** The position in the log that a step leads to, or -1. */
  positionOf(direction: 'back' | 'forward'): number;
  step(direction: 'back' | 'forward'): string;
  travelTo(position: number): string;
  exportTrace(): { file: Blob; name: string };
  importTrace(file: Blob): Promise<string>;
}

export function stepAlong(travel: Travel, direction: 'back' | 'forward'): string {
  const position = travel.positionOf(direction);
  if (position === -1) throw new Error(`The log goes no further ${direction}.`);
  return travel.travelTo(position);
}
