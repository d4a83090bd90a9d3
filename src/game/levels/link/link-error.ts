/** Why a map's link cannot be made or read. The message ends the sentence "…, because ". */
export class LinkError extends Error {
  override name = 'LinkError';
}

export class TooNewError extends LinkError {}

export function damaged(how: string): never {
  throw new LinkError(`it is damaged: ${how}`);
}

export function tooNew(sign: string): never {
  throw new TooNewError(`it is from a newer version of the game (${sign})`);
}
