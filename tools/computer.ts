import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** What finding and installing a program needs of the machine that it runs on. */
export interface Computer {
  env: Record<string, string | undefined>;
  isRoot: boolean;
  exists(path: string): boolean;
  run(command: string, args: string[]): void;
  say(message: string): void;
}

export const thisComputer: Computer = {
  env: process.env,
  isRoot: process.getuid?.() === 0,
  exists: existsSync,
  run: (command, args) =>
    execFileSync(command, args, { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } }),
  say: console.log,
};

/** The first of some commands that is installed. */
export function findOnPath({ env, exists }: Computer, commands: readonly string[]): string | undefined {
  const folders = (env.PATH ?? '').split(delimiter);
  return commands.flatMap((command) => folders.map((folder) => join(folder, command))).find(exists);
}

export function canUseApt(computer: Computer): boolean {
  return computer.isRoot && findOnPath(computer, ['apt-get']) !== undefined;
}

export function installWithApt({ run }: Computer, packages: readonly string[]): void {
  run('apt-get', ['update', '-qq']);
  run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...packages]);
}
