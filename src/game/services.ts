import type { Goal, Level } from '../../machines/level.ts';
import type { Speaker } from './audio/speaker.ts';
import type { Controls } from './input/controls.ts';
import type { OpenedLinks } from './levels/link/opened-links.ts';
import type { BattleFeed } from './replay/battle-feed.ts';
import type { Ghosts } from './replay/ghosts.ts';
import type { Replay } from './replay/replay.ts';
import type { SaveStore } from './save/save-store.ts';
import type { Handover } from './workshop/handover.ts';

/** What a scene can ask of the browser. */
export interface PageActions {
  chooseMap(): void;
  /** Asks for a Tiled map's files, says what is wrong with it, and hands over its draft if one can be made. */
  importMap(take: (level: Level<Goal>) => void): void;
  /** Downloads it as a Tiled map. */
  exportMap(level: Level<Goal>): void;
  chooseSave(): void;
  exportSave(): void;
  copySave(): void;
  pasteSave(): void;
  saveReplay(replay: Replay): void;
  copyReplayLink(replay: Replay): void;
  /** Asks for a link or a code, and plays it. */
  pasteMap(): void;
  /** Shows a map's code, to be copied. */
  offerCode(code: string): void;
  /** Says whether the lines on a run are on the clipboard. Where it is refused, they are shown instead. */
  copyResult(text: string): Promise<boolean>;
  download(name: string, text: string): void;
  /** The game's address, with that `#…` part. */
  linkTo(fragment: string): string;
  /** Selects a field's text, and says whether the browser would copy it. */
  copyFrom(field: HTMLInputElement): Promise<boolean>;
  /** A way to the system's share sheet, where there is one. It says whether the sheet came. */
  sharer(): ((title: string, url: string) => Promise<boolean>) | undefined;
  reload(): void;
  setFullScreen(isWanted: boolean): void;
  /** A way to install the game, while the browser offers one. */
  installer(): (() => void) | undefined;
}

/** What the page and the scenes share. Neither imports the other: `main.ts` makes these, and hands them to both. */
export interface Services {
  readonly controls: Controls;
  readonly speaker: Speaker;
  readonly saveStore: SaveStore;
  readonly battleFeed: BattleFeed;
  readonly ghosts: Ghosts;
  readonly openedLinks: OpenedLinks;
  readonly workshop: Handover;
  readonly page: PageActions;
}
