import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { SOLO } from '../../../machines/battle.ts';
import { LEVELS } from '../../../src/game/levels/built-in.ts';
import { footingFaults } from '../../../src/game/levels/checks/footing.ts';
import { parseLevel, printLevel } from '../../../src/game/levels/link/level-link.ts';
import { TILES } from '../../../src/game/levels/tileset.ts';
import { Playback } from '../../../src/game/replay/playback.ts';
import { recordBot } from '../../../src/game/replay/record-bot.ts';
import { lengthOf } from '../../../src/game/replay/replay.ts';
import { BotTrial } from '../../../src/game/workshop/bot-trial.ts';
import { withBrain, withDetails, withoutBrain } from '../../../src/game/workshop/details.ts';
import { MIRRORS } from '../../../src/game/workshop/drawing.ts';
import { Editor } from '../../../src/game/workshop/editor.ts';
import { resized } from '../../../src/game/workshop/moving.ts';
import { newLevel } from '../../../src/game/workshop/new-level.ts';
import { levelOf, planOf } from '../../../src/game/workshop/plan.ts';
import { proofFor } from '../../../src/game/workshop/proof.ts';
import { TOOLS } from '../../../src/game/workshop/strokes.ts';
import { SKILLS } from '../../../src/game/world/bot/bot.ts';

function open(level = newLevel()) {
  const saved = [];
  const editor = new Editor(level, (one) => saved.push(one));
  const drag = (...points) => {
    for (const [index, [x, y]] of points.entries()) {
      editor.moveCursor({ x, y });
      if (index === 0) editor.press();
    }
    editor.release();
  };
  const put = (piece, ...points) => {
    editor.take(typeof piece === 'string' ? { name: piece } : piece);
    drag(...points);
  };
  const use = (tool, ...points) => {
    editor.tool = tool;
    drag(...points);
  };
  const where = (terrain) =>
    editor.plan.tiles.flatMap((tile, index) =>
      tile === terrain ? `${index % editor.plan.width},${Math.floor(index / editor.plan.width)}` : [],
    );
  const devices = () => editor.level.layout.devices.map(({ name, links }) => [name, ...(links ?? [])].join(' '));
  return { editor, saved, drag, put, use, where, devices };
}

const at = (x, y) => ({ x: x + 0.5, y: y + 0.5 });

test('every campaign level comes out of the editor as it went in', () => {
  for (const { id, ...level } of LEVELS) expect(levelOf(planOf(level)), id).toEqual(level);
});

describe('drawing', () => {
  test('a quick stroke leaves no gap, and goes round the start', () => {
    const { put, where } = open();
    put('wall', [1, 6], [4, 6], [5, 8]);
    expect(where('wall')).toEqual(['1,6', '3,6', '4,6', '4,7', '5,7', '5,8']);
  });

  test('a fill stops at walls and gates', () => {
    const { editor, put, use, where } = open();
    put('wall', [0, 2], [1, 2]);
    put('gate', [2, 0], [2, 1]);
    editor.take({ name: 'mud' });
    use('fill', [0, 0]);
    expect(where('mud')).toEqual(['0,0', '1,0', '0,1', '1,1']);
  });

  test('a rectangle is drawn from any corner', () => {
    const { use, where } = open();
    use('rectangle', [6, 2], [9, 9], [5, 1]);
    expect(where('wall')).toEqual(['5,1', '6,1', '5,2', '6,2']);
  });

  test('a conveyor runs the way that it is drawn', () => {
    const { put, devices } = open();
    put('conveyorRight', [1, 1], [1, 2]);
    put('conveyorRight', [3, 2], [3, 1]);
    put('conveyorRight', [6, 4], [5, 4]);
    expect(devices().sort()).toEqual(['Down', 'Down', 'Left', 'Left', 'Up', 'Up'].map((way) => `conveyor${way}`));
  });

  test('the mirror turns what points, and makes no second start', () => {
    const { editor, put, devices } = open();
    editor.mirror = 'both';
    put('mirror', [1, 1]);
    put('conveyorUp', [4, 6], [5, 6]);
    put('player', [3, 3]);
    expect(devices()).toEqual([
      ...['mirror', 'backMirror', 'conveyorRight', 'conveyorRight'],
      ...['conveyorLeft', 'conveyorLeft', 'backMirror', 'mirror'],
    ]);
    expect(editor.level.layout.start).toEqual(at(3, 3));
  });

  test('a thing makes its own footing, and a pickup hides under a crate', () => {
    const { put, where } = open();
    put('crate', [5, 0], [7, 0]);
    put('gunner', [5, 0]);
    put('star', [6, 0]);
    put('bridge', [7, 0]);
    expect([where('crate'), where('water')]).toEqual([['6,0'], ['7,0']]);
  });

  test('the eraser takes the thing, and the next time the terrain, but never the start', () => {
    const { editor, put, use, where } = open();
    put('mud', [2, 6], [3, 6]);
    put('star', [3, 6]);
    use('erase', [2, 6], [3, 6]);
    expect([where('mud'), editor.level.layout.pickups]).toEqual([['3,6'], []]);
    use('erase', [3, 6]);
    expect(editor.level).toEqual(newLevel());
  });

  test('nothing takes the place of the start', () => {
    const { editor, put, saved } = open();
    put('chaser', [2, 6]);
    expect([editor.refusal, saved]).toEqual(['Your tank starts there.', []]);
  });

  test('waves share a tile, and a second enemy of one wave replaces the first', () => {
    const { editor, put } = open();
    put('chaser', [9, 1]);
    put({ name: 'gunner', arriveSeconds: 10 }, [9, 1]);
    put({ name: 'sniper', arriveSeconds: 10, returnSeconds: 5 }, [9, 1]);
    expect(editor.level.layout.enemies).toEqual([
      { kind: 'chaser', at: at(9, 1) },
      { kind: 'sniper', at: at(9, 1), arriveSeconds: 10, returnSeconds: 5 },
    ]);
    expect(editor.checked.faults).toEqual([]);
  });

  test("friends' starts close up when one goes", () => {
    const { editor, put, use } = open();
    for (const x of [9, 8, 7]) put('player2', [x, 1]);
    use('erase', [9, 1]);
    expect(editor.level.layout.otherStarts).toEqual([at(8, 1), at(7, 1)]);
  });

  test('a fill stops at the limit, and says so', () => {
    const { editor, use } = open();
    editor.take({ name: 'mite' });
    use('fill', [0, 0]);
    expect(editor.level.layout.enemies).toHaveLength(100);
    expect(editor.refusal).toBe('A map holds 100 enemies at most.');
  });
});

describe('wiring', () => {
  test('portals pair up, and a new switch finds the gate that waits', () => {
    const { put, devices } = open();
    put('gate', [5, 0], [6, 0]);
    put('switch', [0, 1]);
    put('switch', [1, 1]);
    put('portal', [0, 2]);
    put('portal', [9, 2]);
    expect(devices()).toEqual(['gate', 'gate', 'switch 0', 'switch', 'portal 5', 'portal 4']);
  });

  test('a wire is made from either end, by a drag or two presses, and is cut by any tile of its gate', () => {
    const { put, use, drag, devices } = open();
    put('conveyorRight', [5, 0], [6, 0]);
    put('plate', [0, 1]);
    use('wire', [5, 0], [0, 1]);
    expect(devices().at(-1)).toBe('plate 0');
    drag([0, 1]);
    drag([6, 0]);
    expect(devices().at(-1)).toBe('plate');
  });

  test('a wire follows a move, and outlives the tile of the gate that held it', () => {
    const { put, use, devices } = open();
    put('gate', [5, 3], [7, 3]);
    put('switch', [4, 5]);
    use('move', [4, 5], [0, 0]);
    use('erase', [5, 3]);
    expect(devices()).toEqual(['switch 1', 'gate', 'gate']);
  });

  test('a portal that is wired anew leaves its other end, which the checks point at', () => {
    const { editor, put, use, devices } = open();
    for (const x of [5, 7, 9]) put('portal', [x, 0]);
    use('wire', [9, 0], [5, 0]);
    expect(devices()).toEqual(['portal 2', 'portal', 'portal 0']);
    expect(editor.checked.faults.map((fault) => fault.at)).toEqual([at(7, 0)]);
  });
});

describe('moving and sizing', () => {
  test('a box takes its terrain and things along, as far as the edge', () => {
    const { editor, put, use, drag, where } = open();
    put('wall', [5, 1]);
    put('star', [6, 2]);
    use('move', [5, 1], [6, 2]);
    drag([5, 1], [24, 1]);
    expect([where('wall'), editor.level.layout.pickups]).toEqual([['23,1'], [{ kind: 'star', at: at(24, 2) }]]);
    editor.eraseSelection();
    expect(editor.level).toEqual(newLevel());
  });

  test('a selected enemy takes a time', () => {
    const { editor, put, use } = open();
    put('gunner', [9, 1]);
    use('move', [9, 1]);
    editor.setTraits({ arriveSeconds: 5 });
    editor.setTraits({ returnSeconds: 8 });
    expect(editor.level.layout.enemies).toEqual([{ kind: 'gunner', at: at(9, 1), arriveSeconds: 5, returnSeconds: 8 }]);
  });

  test('growing again brings back what shrinking cut off, and the start is never cut off', () => {
    const { editor, put } = open();
    put('gunner', [24, 12]);
    const before = editor.level;
    editor.change((plan) => resized(plan, { width: 5, height: 5 }), 'size');
    expect(editor.level.layout).toMatchObject({ start: at(2, 4), enemies: [] });
    editor.change((plan) => resized(plan, { width: 25, height: 13 }), 'size');
    expect(editor.level).toEqual(before);
    editor.undo();
    expect(editor.level.layout.enemies).toEqual([]);
  });

  test('shrinking keeps the wire of a gate that it cuts through, and the goal follows', () => {
    const { editor, put, devices } = open();
    put('gate', [20, 12]);
    put('switch', [4, 4]);
    put('gate', [20, 11]);
    put('exit', [22, 12]);
    editor.change((plan) => resized(plan, { width: 25, height: 12 }), 'size');
    expect(devices()).toEqual(['switch 1', 'gate']);
    expect(editor.level.goal).toBe('survive');
  });
});

describe('details', () => {
  test('the goal follows the map, until the maker chooses another', () => {
    const { editor, put } = open();
    const goalAfter = (name, x) => {
      put(name, [x, 0]);
      return editor.level.goal;
    };
    expect([goalAfter('star', 5), goalAfter('gunner', 6), goalAfter('exit', 7)]).toEqual([
      'collectAll',
      'destroyAll',
      'reachExit',
    ]);
    expect(editor.level.par).toBe(30);
    editor.change((plan) => withDetails(plan, { goal: 'survive', seconds: 20 }));
    expect([goalAfter('base', 8), editor.level.par]).toEqual(['survive', 20]);
  });

  test('when a brain goes, its enemies stay, and the others keep theirs', () => {
    const { editor, put } = open();
    const brain = (name, body) => ({ name, body, states: [{ name: 'idle', stance: {}, on: [] }] });
    editor.change((plan) => withBrain(withBrain(plan, 0, brain('A', 'gunner')), 1, brain('B', 'chaser')));
    put({ name: 'gunner', brain: 0 }, [5, 0]);
    put({ name: 'chaser', brain: 1 }, [6, 0]);
    editor.change((plan) => withBrain(withoutBrain(plan, 0), 0, brain('B', 'sniper')));
    expect(editor.level.layout.enemies).toEqual([
      { kind: 'gunner', at: at(5, 0) },
      { kind: 'sniper', at: at(6, 0), brain: 0 },
    ]);
  });
});

test('whatever is done, every tile stays lawful, the draft can be stored, and undo and redo retrace it', () => {
  const point = fc.tuple(fc.integer({ min: 0, max: 6 }), fc.integer({ min: 0, max: 7 }));
  const stroke = fc.record({
    tool: fc.constantFrom(...TOOLS, 'draw', 'draw', 'move'),
    name: fc.constantFrom(...[...TILES.values()].map(({ name }) => name)),
    arriveSeconds: fc.constantFrom(0, 5),
    mirror: fc.constantFrom(...MIRRORS),
    points: fc.array(point, { minLength: 1, maxLength: 3 }),
  });
  const first = levelOf(resized(planOf(newLevel()), { width: 7, height: 8 }));

  fc.assert(
    fc.property(fc.array(stroke, { maxLength: 25, size: 'max' }), (strokes) => {
      const { editor, saved, drag } = open(first);
      for (const { tool, name, arriveSeconds, mirror, points } of strokes) {
        if (tool !== editor.tool || tool === 'draw') editor.take({ name, arriveSeconds });
        Object.assign(editor, { mirror }, tool !== editor.tool && { tool });
        drag(...points);
        expect([...footingFaults(editor.level.layout)]).toEqual([]);
      }
      const last = editor.level;
      expect(parseLevel(printLevel(last))).toEqual(last);
      expect(saved.at(-1) ?? first).toBe(last);

      while (editor.canUndo) editor.undo();
      expect(saved.at(-1) ?? first).toBe(first);
      while (editor.canRedo) editor.redo();
      expect(editor.level).toBe(last);
    }),
    { seed: 20, numRuns: 150 },
  );
});

describe('the bot and the proof', () => {
  function flagAt(x) {
    const { editor, put } = open();
    put('exit', [x, 6]);
    return editor;
  }
  function tried(level) {
    const trial = new BotTrial(level);
    while (!trial.isOver) trial.step();
    return trial;
  }

  test('its par is about the time of the drive, and there is none without a win', () => {
    // 20 tiles, at 4 a second.
    expect(tried(flagAt(22).level).par).toBeOneOf([5, 6, 7]);
    const hopeless = tried({ ...flagAt(22).level, seconds: 3 });
    expect([hopeless.par, hopeless.tries[4].result]).toEqual([undefined, { outcome: 'outOfTime', seconds: 3 }]);
  });

  test('a win holds for a new name and look, and not for a new wall', () => {
    const { editor, put } = open(flagAt(8).level);
    const wins = [recordBot({ ...SOLO, level: editor.level, seed: 1 }, SKILLS.expert).replay];
    editor.change((plan) => withDetails(plan, { name: 'Dash', look: 'night', par: 3 }));

    const proof = proofFor(editor.level, wins);
    expect(proof.setup.level.name).toBe('Dash');
    expect(new Playback(proof, lengthOf(proof)).world.outcome).toBe('won');
    put('wall', [0, 0]);
    expect(proofFor(editor.level, wins)).toBeUndefined();
  });
});
