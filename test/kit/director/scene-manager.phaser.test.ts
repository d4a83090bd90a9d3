import Phaser from 'phaser';
import { describe, expect, test } from 'vitest';
import { abc, pausable } from '../../support/small-machines.ts';
import { openTheatre } from '../../support/theatre.ts';

/** A kept level with a pause over it, and a scene called Old that has no row. */
async function open(options = {}) {
  const theatre = await openTheatre();
  theatre.game.scene.add('Old', {});
  const started = theatre.direct(
    pausable,
    {
      'play.level': { scene: theatre.scene('Level'), keepAlive: true },
      'play.mode.paused': { scene: theatre.scene('Pause'), overlay: true },
    },
    options,
  );
  const level = theatre.get('play.level');
  function settle(...events: string[]) {
    started.send(...events);
    theatre.step(2);
    return theatre
      .scenes()
      .find((scene) => scene.startsWith('play.level'))
      ?.slice('play.level'.length)
      .trim();
  }
  return { theatre, level, settle, ...started };
}

describe.each([
  ['pause', 'resume', '(frozen)'],
  ['sleep', 'wake', '(asleep)'],
] as const)('a scene that calls %s on itself', (hold, lift, held) => {
  test(`stays so through an overlay and a time away, until it calls ${lift}`, async () => {
    const { level, settle } = await open();
    level.scene[hold]();
    expect([settle(), settle('pause'), settle('resume')]).toEqual([held, held, held]);
    expect([settle('quit'), settle('play')]).toEqual(['(asleep)', held]);

    level.scene[lift]();
    expect(settle()).toBe('');
  });

  test('under an overlay is so when that has gone', async () => {
    const { level, settle } = await open();
    settle('pause');
    level.scene[hold]();
    expect([settle(), settle('resume')]).toEqual([held, held]);
  });

  test(`and ${lift} under an overlay runs when that has gone`, async () => {
    const { level, settle } = await open();
    level.scene[hold]();
    settle();
    settle('pause');
    level.scene[lift]();
    expect([settle(), settle('resume')]).toEqual(['(frozen)', '']);
  });

  test('as it restarts does not hold the new run', async () => {
    const theatre = await openTheatre();
    const { send } = theatre.direct(abc, { a: theatre.scene('A') });
    theatre.get('a').scene[hold]();
    send('a');
    theatre.step(2);
    expect(theatre.scenes()).toEqual(['a']);
  });
});

test('a scene that hides itself is still hidden when it is woken', async () => {
  const { level, settle } = await open();
  level.scene.setVisible(false);
  expect([settle('quit'), settle('play'), level.scene.isVisible()]).toEqual(['(asleep)', '', false]);
});

test.each([
  ['resume', 'pause', '(frozen)', "leaves the overlay's state"],
  ['wake', 'quit', '(asleep)', "leads to the scene's state"],
] as const)("%s cannot lift the director's own hold, and says what can", async (call, event, held, advice) => {
  const { theatre, settle } = await open();
  settle(event);
  theatre.game.scene[call]('play.level');
  expect([settle(), theatre.warnings()]).toEqual([held, [expect.stringContaining(advice)]]);
});

test('switch is honoured, is not undone by an overlay, and says what to write', async () => {
  const { theatre, level, settle } = await open();
  level.scene.switch('Old');
  expect([settle(), settle('pause'), settle('resume')]).toEqual(['(asleep)', '(asleep)', '(asleep)']);
  expect(theatre.scenes()).toContain('Old');
  expect(theatre.warnings()).toEqual([
    `finite-front: The scene for "play.level" called this.scene.switch('Old'), of which the machine knows nothing. Send the machine an event that leads to the other scene's state, and give this scene's row keepAlive.`,
  ]);
});

test("a scene in the middle of one of Phaser's transitions can still restart", async () => {
  const { theatre, level, director, settle } = await open();
  level.scene.transition({ target: 'Old', duration: 5000 });
  director.reset();
  expect([settle(), theatre.log]).toEqual(['', ['create Level', 'end Level', 'create Level']]);
  expect(theatre.warnings()).toEqual([expect.stringContaining('give that row an enter')]);
});

test.each<[string, unknown[], string]>([
  ['start', ['Old'], "the other scene's state. That replaces this.scene.start('Old')."],
  ['restart', [{ level: 2 }], 'or give the row a key. That replaces this.scene.restart().'],
  ['stop', [], "leaves the scene's state. That replaces this.scene.stop()."],
  ['remove', [], "leaves the scene's state. That replaces this.scene.remove()."],
])('%s ends the scene, with an error that says what to write', async (call, args, advice) => {
  const { theatre, level, settle } = await open();
  (level.scene as any)[call](...args);
  expect([settle(), theatre.messages()]).toEqual([undefined, [expect.stringContaining(advice)]]);
});

test.each(['get', 'launch', 'run', 'pause', 'resume', 'sleep', 'wake', 'stop', 'switch', 'remove'] as const)(
  '%s of a name that Phaser no longer has is reported once',
  async (call) => {
    const { theatre, level, settle } = await open();
    level.scene[call]('Hud');
    level.scene[call]('Hud');
    expect(theatre.warnings()).toEqual([
      expect.stringContaining(`${call}('Hud'), but Phaser has no scene of that name`),
    ]);
    expect(settle()).toBe('');
    // Phaser warns of a launch too.
    theatre.warnings();
  },
);

test('calls on a scene that has no row are left alone, even one that is added in the same frame', async () => {
  const { theatre, level, settle } = await open();
  level.events.once('update', () => {
    level.scene.add('New', {});
    level.scene.launch('New').launch('Old').pause('Old').sendToBack('New');
  });
  settle();
  expect(theatre.scenes()).toEqual(['New', 'Old (frozen)', 'play.level']);
});

test.each(['bringToTop', 'sendToBack', 'moveUp', 'moveDown', 'moveAbove', 'moveBelow', 'swapPosition'] as const)(
  '%s says that the table sets the order',
  async (move) => {
    const { theatre, level } = await open();
    (level.scene[move] as any)(...(/Above|Below|swap/.test(move) ? ['Old'] : []));
    expect(theatre.warnings()).toEqual([expect.stringContaining("Order the table's rows")]);
  },
);

test('a scene that is asked for by the key that it had is named, until the director goes', async () => {
  const theatre = await openTheatre();
  class Level extends Phaser.Scene {
    constructor() {
      super('LevelScene');
    }
  }
  const { director } = theatre.direct(abc, { a: Level, b: { key: 'b', create() {} } });
  director.actor.send({ type: 'b' });
  theatre.step();
  director.actor.send({ type: 'a' });
  theatre.step();

  theatre.game.scene.pause('b');
  theatre.game.scene.pause('LevelScene');
  expect(theatre.warnings()).toEqual([expect.stringContaining("'LevelScene', whose key is now 'a'")]);

  director.destroy();
  theatre.step();
  expect(theatre.game.scene.getScene).toBe(Phaser.Scenes.SceneManager.prototype.getScene);
});

test('a scene that hid itself can show itself as it wakes', async () => {
  const { level, settle } = await open();
  level.scene.setVisible(false);
  level.events.on('wake', () => level.scene.setVisible(true));
  expect([settle('quit'), settle('play'), level.scene.isVisible()]).toEqual(['(asleep)', '', true]);
});

test.each(['moveAbove', 'swapPosition', 'sendToBack'] as const)(
  '%s of a scene in onTop is reported too',
  async (move) => {
    const { theatre, level } = await open({ onTop: ['Old'] });
    level.scene[move]('Old');
    expect(theatre.warnings()).toEqual([expect.stringContaining('lasts only until scenes next change')]);
  },
);

test('get of another scene of the table gives it, and says that it will not last', async () => {
  const { theatre, level, settle } = await open();
  settle('pause');
  level.scene.get('play.level');
  level.scene.get('Old');
  expect(theatre.get('play.mode.paused').scene.get('play.level')).toBe(level);
  expect(theatre.warnings()).toEqual([expect.stringContaining('lost when that scene restarts. Write run.find')]);
});
