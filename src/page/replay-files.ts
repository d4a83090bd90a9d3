import type { Director } from 'finite-front/director';
import type { GameMachine } from '../../machines/game.ts';
import { fileNameOf } from '../game/levels/file-name.ts';
import type { BattleFeed } from '../game/replay/battle-feed.ts';
import { type Replay, ReplayError } from '../game/replay/replay.ts';
import { EXTENSION, LINK_START, SIGNATURE } from '../game/replay/signature.ts';
import { linkTo } from './browser.ts';
import { offerText } from './copy-text.ts';
import { download } from './download.ts';
import { clearNotice, showNotice } from './notices.ts';
import { onceWelcome } from './once.ts';

type ReplayFile = typeof import('../game/replay/replay-file.ts');

/** Loads the reader and writer, and tells the player if they, or what is done with them, fail. */
async function withFormat(failure: string, use: (format: ReplayFile) => unknown): Promise<void> {
  try {
    await use(await import('../game/replay/replay-file.ts'));
  } catch (error) {
    showNotice(error instanceof ReplayError ? `${failure}, because ${error.message}.` : `${failure}: ${error}`);
  }
}

export function copyReplayLink(replay: Replay): Promise<void> {
  return withFormat('There is no link to this replay', ({ printReplay }) => {
    return offerText(linkTo(`${LINK_START}${printReplay(replay)}`), {
      label: 'The link to the replay',
      before: 'This link holds the whole replay.',
      copied: 'The link is copied. It holds the whole replay.',
    })();
  });
}

export function saveReplay(replay: Replay): Promise<void> {
  return withFormat('The replay cannot be saved', ({ writeReplay }) => {
    download(`${fileNameOf(replay.setup.level.name, 'battle')}${EXTENSION}`, writeReplay(replay));

    // A page is not told when a download is blocked.
    showNotice('The replay is on its way to your downloads. Drop it on the game to watch it.', [
      { label: 'Copy link', act: () => copyReplayLink(replay) },
    ]);
  });
}

async function isReplay(file: File): Promise<boolean> {
  const start = await file
    .slice(0, SIGNATURE.length)
    .text()
    .catch(() => '');
  return start === SIGNATURE || file.name.toLowerCase().endsWith(EXTENSION);
}

interface ReplayOpener {
  /** Says whether they were replays. */
  takeFiles(files: readonly File[]): Promise<boolean>;
  /** Throws a `ReplayError`. */
  showCode(code: string): Promise<void>;
}

/** Returns ways to show the replay in a file or a link. */
export function acceptReplays(director: Director<GameMachine>, battleFeed: BattleFeed): ReplayOpener {
  let stopWaiting: (() => void) | undefined;

  function show(replay: Replay): void {
    const event = { type: 'replayOpened' } as const;
    clearNotice();
    stopWaiting?.();
    stopWaiting = onceWelcome(director, event, () => {
      battleFeed.toWatch = replay;
      director.actor.send(event);
    });
  }

  async function showCode(code: string): Promise<void> {
    const { parseReplay } = await import('../game/replay/replay-file.ts');
    show(parseReplay(code));
  }

  // A rewind makes a new actor. Its scenes then put back the battle that its capture holds.
  director.watch(
    () => director.actor,
    () => {
      battleFeed.toWatch = undefined;
    },
  );

  async function takeFiles(files: readonly File[]): Promise<boolean> {
    const verdicts = await Promise.all(files.map(isReplay));
    const file = files[verdicts.indexOf(true)];
    if (!file) return false;

    await withFormat('That replay cannot be opened', async ({ checkReplaySize, readReplay }) => {
      if (files.length > 1) throw new ReplayError('it came with other files. Choose one at a time');
      checkReplaySize(file.size);
      show(readReplay(new Uint8Array(await file.arrayBuffer())));
    });
    return true;
  }

  return { takeFiles, showCode };
}
