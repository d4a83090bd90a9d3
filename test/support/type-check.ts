import { spawnSync } from 'node:child_process';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** Compiles files together under the project's own settings, and returns each one's errors as text. */
export function typeCheck(name: string, files: Record<string, string>, compilerOptions = {}): Record<string, string> {
  const folder = join('.test-output/types', name);
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });

  writeFileSync(
    join(folder, 'tsconfig.json'),
    JSON.stringify({ extends: resolve('tsconfig.json'), compilerOptions, include: ['*.ts', '*.tsx'] }),
  );
  for (const [file, code] of Object.entries(files)) writeFileSync(join(folder, file), code);

  const tsc = resolve('node_modules/typescript/bin/tsc');
  const { stdout, stderr } = spawnSync(process.execPath, [tsc, '--pretty', 'false'], { cwd: folder, encoding: 'utf8' });

  const errors = Object.fromEntries(Object.keys(files).map((file) => [file, '']));
  for (const report of `${stdout}${stderr}`.split(/^(?=\S)/m).filter(Boolean)) {
    const file = report.slice(0, report.indexOf('('));
    if (!(file in errors)) throw new Error(`The compiler failed outside the files under test: ${report}`);
    errors[file] += report;
  }
  return errors;
}

/** The TypeScript samples of a Markdown page. Each begins with a comment that gives its file name. */
export function samplesOf(markdown: string): Record<string, string> {
  const samples = [...markdown.matchAll(/^```tsx?\n(.*?)^```/gms)].map(([, code]) => {
    const name = code!.match(/^\/\/ (\S+\.tsx?)\n/)?.[1];
    if (!name) throw new Error(`A sample has no file name:\n${code}`);
    return [name, code];
  });
  return Object.fromEntries(samples);
}
