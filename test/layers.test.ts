import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { sweep } from './support/sweep.ts';

/** Lints files in a scratch project that has this project's rules. */
function lint(files: Record<string, string>) {
  const folder = mkdtempSync(join(tmpdir(), 'layers-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));

  for (const name of ['biome.json', '.biome', '.gitignore']) cpSync(name, join(folder, name), { recursive: true });
  for (const [name, code] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), code);
  }

  const biome = resolve('node_modules/@biomejs/biome/bin/biome');
  const { status, stderr } = spawnSync(process.execPath, [biome, 'lint', '--colors=off'], {
    cwd: folder,
    encoding: 'utf8',
  });
  return { status, stderr };
}

const importing = (source: string) => `import { thing } from '${source}';\nexport const used = thing;\n`;

const BREACHES: [name: string, code: string, message: string][] = [
  ['machines/a.ts', importing('phaser'), 'only XState'],
  ['machines/a.ts', importing('../src/game/world/world.ts'), 'only XState'],
  ['src/kit/director/a.ts', importing('../../../machines/game.ts'), 'nothing of this game'],
  ['src/kit/director/a.ts', importing('../../game/world/world.ts'), 'nothing of this game'],
  ['src/game/levels/a.ts', importing('phaser'), 'may use Phaser'],
  ['src/game/levels/a.ts', importing('../../kit/director/index.ts'), 'only machines/'],
  ['src/game/input/a.ts', importing('../../../scenes/game-run.ts'), 'only machines/'],
  ['src/game/world/a.ts', importing('phaser'), 'may use Phaser'],
  ['src/game/world/a.ts', 'export const roll = Math.random();', 'replay exactly'],
  ['src/game/world/a.ts', 'export const height = Math.sin(1);', 'replay exactly'],
  ['src/game/world/a.ts', 'export const now = Date.now();', 'no wall clock'],
  ['scenes/a.ts', importing('../main.ts'), 'Nothing imports main.ts'],
  ['scenes/a.ts', importing('../src/kit/director/index.ts'), 'public entries'],
  ['main.ts', importing('./src/kit/director/direct.ts'), 'public entries'],
  ['examples/a/b.ts', importing('finite-front/director/stage'), 'public entries'],
  ['src/game/input/a.ts', importing('finite-front/director'), 'only machines/'],
  ['src/game/world/a.ts', importing('finite-front/director'), 'only machines/'],
  ['src/game/levels/a.ts', importing('finite-front/director'), 'only machines/'],
  ['scenes/a.ts', "export class A { go() { this.scene.start('b'); } }", 'The chart decides'],
  ['machines/modes/a.ts', importing('../../src/game/world/world.ts'), 'only XState'],
  ['src/game/save/a.ts', importing('../../page/notices.ts'), 'only machines/'],
  ['src/page/a.ts', importing('../../scenes/art/colours.ts'), 'never import each other'],
  ['scenes/a.ts', importing('../src/page/notices.ts'), 'never import each other'],
  ['scenes/title/a.ts', importing('../../src/page/notices.ts'), 'never import each other'],
  ['scenes/title/a.ts', importing('../battle/banner.ts'), 'folder is its own'],
  ['scenes/ui/a.ts', importing('../battle/banner.ts'), 'folder is its own'],
  ['scenes/art/arena/a.ts', importing('../../battle/banner.ts'), 'folder is its own'],
  ['scenes/title/a.ts', importing('../../tools/chromium.ts'), 'does not import the command'],
  ['src/cli/a.ts', importing('../page/address.ts'), 'runs in Node'],
  ['scripts/a.ts', importing('../test/support/tab.ts'), 'goes in tools/'],
  ['bench/a.ts', importing('../test/support/tab.ts'), 'goes in tools/'],
  ['src/kit/director/a.ts', importing('../inspector/view.ts'), 'imports the inspector'],
  ['src/kit/inspector/live/a.ts', importing('../ui/dock.tsx'), 'how it is drawn'],
  ['src/kit/inspector/live/log/a.ts', importing('preact'), 'how it is drawn'],
  ['src/kit/testing/a.ts', 'export const read = (snapshot) => snapshot._nodes;', 'Private fields of XState'],
  ['src/kit/director/a.ts', 'export const read = ({ _nodes: nodes }) => nodes;', 'Private fields of XState'],
  ['src/kit/director/a.ts', 'export const read = ({ _nodes }) => _nodes;', 'Private fields of XState'],
  ['scenes/map/a.ts', "export const go = (scene) => scene.game.scene.stop('b');", 'The chart decides'],
];

test.each(BREACHES.filter((_breach, index) => index % sweep(4, 1) === 0))(
  'the linter refuses %s with %j',
  (name, code, message) => {
    expect(lint({ [name]: code })).toEqual({ status: 1, stderr: expect.stringContaining(message) });
  },
);

test('the linter refuses imports that go round in a circle', () => {
  const circle = { 'scenes/a.ts': importing('./b.ts'), 'scenes/b.ts': importing('./a.ts') };
  expect(lint(circle)).toEqual({ status: 1, stderr: expect.stringContaining('noImportCycles') });
});

test('the linter lets imports point down', () => {
  const files = {
    'scenes/a.ts': importing('finite-front/director'),
    'scenes/title/a.ts': importing('../art/arena/arena-view.ts'),
    'src/game/input/a.ts': importing('phaser'),
  };
  expect(lint(files).status).toBe(0);
});
