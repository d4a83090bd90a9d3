import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { publint } from 'publint';
import sirv from 'sirv';
import { build, preview } from 'vite';
import { afterAll, beforeAll, expect, inject, onTestFinished, test } from 'vitest';
import { devDependencies, version } from '../package.json';
import { openGame } from './support/game-page.ts';
import { buildAndServe } from './support/serve-build.ts';
import { SmallGame } from './support/small-game.ts';
import { openTab } from './support/tab.ts';
import { samplesOf } from './support/type-check.ts';

const project = mkdtempSync(join(tmpdir(), 'finite-front-'));
const tarball = join(project, `finite-front-${version}.tgz`);
const command = join(project, 'node_modules/finite-front/dist/cli/main.js');

function run(program: string, args: string[], cwd = project) {
  // Vitest's NODE_ENV would make a development build.
  const { NODE_ENV: _, ...env } = process.env;
  return promisify(execFile)(program, args, { cwd, env, shell: process.platform === 'win32' });
}

const install = (...packages: string[]) =>
  run('npm', ['install', '--prefer-offline', '--no-audit', '--no-fund', ...packages]);

// The project begins as that of an XState user who has the oldest version, and no Phaser.
beforeAll(async () => {
  await run('npm', ['pack', '--pack-destination', project], '.');
  writeFileSync(join(project, 'package.json'), '{ "private": true, "type": "module" }');
  await install('--save-exact', devDependencies['xstate-oldest'].replace('npm:', ''));
  await install(tarball);
}, 240_000);
afterAll(() => rmSync(project, { recursive: true }));

test('publint finds nothing to say, and the package brings only Preact with it', async () => {
  const { messages } = await publint({ pack: { tarball: new Uint8Array(readFileSync(tarball)).buffer }, strict: true });
  expect(messages).toEqual([]);
  expect(readdirSync(join(project, 'node_modules')).filter((name) => !name.startsWith('.'))).toEqual([
    'finite-front',
    'preact',
    'xstate',
  ]);
});

test('the command serves the game on loopback, where it plays to the map, and says so if its port is busy', async () => {
  expect((await run('npx', ['--no', '--', 'finite-front', '--version'])).stdout).toBe(`${version}\n`);
  const server = spawn(process.execPath, [command, '--port', '0'], { cwd: tmpdir() });
  onTestFinished(() => void server.kill());
  const [url, port] = /http:\/\/127\.0\.0\.1:(\d+)\//.exec(String(await once(server.stdout, 'data')))!;

  const scripts: Promise<string>[] = [];
  const game = await openGame('', {
    url,
    prepare: async (page) =>
      page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.text())),
  });
  const toTheTitle = (await Promise.all(scripts)).join();
  await game.press('Enter');
  await game.stepTo('map');

  // Words that only the inspector, XState 4 and the map reader have.
  const folder = join(project, 'node_modules/finite-front/dist/game/assets');
  const everything = readdirSync(folder)
    .map((name) => readFileSync(join(folder, name), 'utf8'))
    .join();
  for (const words of ['Advance one frame', 'predictableActionArguments', 'orthogonal'])
    expect([words, everything.includes(words), toTheTitle.includes(words)]).toEqual([words, true, false]);

  expect((await fetch(`${url}..%2fcli/main.js`)).status).toBe(404);
  await expect(run(process.execPath, [command, '--port', port!])).rejects.toMatchObject({
    code: 1,
    stderr: `Port ${port} is in use by another program. Choose another with --port. Each port has a save of its own.\n`,
  });
});

test("the testing guide's first example compiles and passes", async () => {
  cpSync('examples/minimal/machine.ts', join(project, 'machine.ts'));
  writeFileSync(join(project, 'first.ts'), samplesOf(readFileSync('docs/testing.md', 'utf8'))['first.ts']!);
  writeFileSync(
    join(project, 'inspect.ts'),
    `import { createInspector } from 'finite-front/inspector';
     import { createActor } from 'xstate';
     import { machine } from './machine.ts';
     () => createInspector(createActor(machine), { collapsed: ['title'] });
     // @ts-expect-error: the types are real without Phaser's.
     () => createInspector(createActor(machine), { collapsed: ['titel'] });`,
  );

  const options = '--strict --target es2023 --module nodenext --rewriteRelativeImportExtensions --skipLibCheck';
  await run(resolve('node_modules/.bin/tsc'), [...options.split(' '), '--outDir', 'out', 'first.ts', 'inspect.ts']);
  expect((await run(process.execPath, ['out/first.js'])).stdout).toContain('transitions covered: 5/5');
  await build({
    root: project,
    configFile: false,
    logLevel: 'error',
    build: { rolldownOptions: { input: join(project, 'inspect.ts') } },
  });
});

test('the director can be imported in Node, with no Phaser', async () => {
  const script = "import('finite-front/director').then(({ fade }) => console.log(fade(250).duration))";
  expect((await run(process.execPath, ['-e', script])).stdout).toBe('250\n');
});

test.each([
  ['phaser', 'a script tag'],
  ['phaser3', 'a script tag'],
  ['phaser', 'an import map'],
  ['phaser3', 'an import map'],
])('with no bundler, the director runs beside %s from %s', async (phaser, way) => {
  const recipe = /```html\n(.*?)```/s.exec(readFileSync('docs/porting.md', 'utf8'))![1]!;
  const asModule = recipe
    .replace(/<script src.*/, '')
    .replace('{ "xstate"', '{ "phaser": "./node_modules/phaser/dist/phaser.esm.js", "xstate"')
    .replace('import { direct', "import * as Phaser from 'phaser'; import { direct");
  writeFileSync(
    join(project, 'plain.html'),
    `<link rel="icon" href="data:,">${way === 'a script tag' ? recipe : asModule}`,
  );

  const [files, filesOfPhaser] = [project, `node_modules/${phaser}`].map((folder) => sirv(folder, { dev: true }));
  const server = createServer((request, response) => {
    const inPhaser = /^\/node_modules\/phaser(\/.*)/.exec(request.url!)?.[1];
    if (inPhaser) filesOfPhaser!(Object.assign(request, { url: inPhaser }), response);
    else files!(request, response);
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close());
  await once(server, 'listening');

  const game = await SmallGame.open(`http://127.0.0.1:${(server.address() as AddressInfo).port}/plain.html`, null);
  await game.step(1);
  await game.click(20, 20);
  await game.step(45);
  expect(await game.texts()).toEqual(['Playing']);
  expect(await game.page.evaluate('"pipelines" in game.renderer')).toBe(phaser === 'phaser3');
});

test('with Phaser, a Vite project has the three entries with their types, and nothing else, and builds the minimal example', async () => {
  await install(...(['phaser', 'xstate'] as const).map((name) => `${name}@${devDependencies[name]}`));
  cpSync('examples/minimal', project, { recursive: true });
  writeFileSync(
    join(project, 'entries.ts'),
    `import * as director from 'finite-front/director';
     import * as inspector from 'finite-front/inspector';
     import * as testing from 'finite-front/testing';
     import { director as balloons, game } from './main.ts';
     import { machine } from './machine.ts';

     // @ts-expect-error: the types are real, and not \`any\`.
     () => director.direct(game, machine, { titel: class extends Object {} });
     // @ts-expect-error
     () => inspector.createInspector(balloons, { collapsed: ['titel'] });
     // @ts-expect-error
     () => testing.createModel(machine, { samples: { popp: [] } });

     inspector.createInspector(balloons);
     document.title = JSON.stringify([director, inspector, testing].map((entry) => Object.keys(entry).sort()));`,
  );
  writeFileSync(
    join(project, 'index.html'),
    readFileSync('examples/minimal/index.html', 'utf8').replace('main.ts', 'entries.ts'),
  );

  for (const [module, resolution] of [
    ['preserve', 'bundler'],
    ['nodenext', 'nodenext'],
  ] as const) {
    const options = `--noEmit --strict --target es2023 --allowImportingTsExtensions --skipLibCheck --module ${module} --moduleResolution ${resolution}`;
    const { stdout } = await run(resolve('node_modules/.bin/tsc'), [...options.split(' '), 'entries.ts']).catch(
      (error) => error,
    );
    expect(stdout).toBe('');
  }
  for (const path of ['finite-front', 'finite-front/dist/kit/director/index.js']) {
    await expect(run(process.execPath, ['-e', `import('${path}')`])).rejects.toThrow('ERR_PACKAGE_PATH_NOT_EXPORTED');
  }

  const config = { root: project, configFile: false, logLevel: 'error' } as const;
  await build(config);
  const server = await preview({ ...config, preview: { host: '127.0.0.1', port: 0 } });
  onTestFinished(() => server.close());

  const { page } = await openTab(server.resolvedUrls!.local[0]!);
  await page.getByRole('button', { name: 'start', exact: true }).click();
  await page.locator('.active[data-state]', { hasText: 'play' }).waitFor();
  expect(JSON.parse(await page.title())).toEqual([
    ['AssetError', 'direct', 'fade', 'iris', 'slide'],
    ['createInspector', 'mountViewer'],
    ['createActorDriver', 'createModel', 'createRecorder'],
  ]);
});

// It is here, and not with the pop-out's, because packing builds the game too, and Vite refuses two builds at a time.
test('a viewer on another origin can be chosen when the game is built', async () => {
  const hosted = `${inject('gameUrl')}viewer.html`;
  const { url, close } = await buildAndServe('.test-output/game-with-hosted-viewer', { VITE_VIEWER_URL: hosted });
  onTestFinished(close);

  const { page, problems } = await openTab(`${url}?inspect&screen=map`);
  const [viewer] = await Promise.all([
    page.waitForEvent('popup'),
    page.getByRole('button', { name: 'Pop out' }).click(),
  ]);
  await viewer.getByRole('button', { name: 'back', exact: true }).click();
  await page.locator('html[data-screen=title]').waitFor();
  await viewer.locator('[data-state]').first().waitFor();

  expect(viewer.url()).toBe(hosted);
  expect(problems.splice(0).filter((problem) => !problem.includes(inject('gameUrl')))).toEqual([]);
});
