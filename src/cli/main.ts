#!/usr/bin/env node
import { parseArgs } from 'node:util';
import { version } from '../../package.json';
import { check } from './check.ts';

const USAGE = `Usage: finite-front check [--json] FILE...

Checks that Tiled maps (.tmx, .tmj or .json) can be played.

  --json         print each level as it was read, as one line of JSON
  -h, --help     print this
  -v, --version  print the version

Exits with 0 if every map can be played, 1 if one cannot, and 2 if the command is wrong.`;

const OPTIONS = {
  json: { type: 'boolean', default: false },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

function misuse(cause: string): number {
  console.error(`${cause}\n\n${USAGE}`);
  return 2;
}

function run(): number {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  const [command, ...files] = positionals;

  if (values.help || values.version) {
    console.log(values.help ? USAGE : version);
    return 0;
  }
  if (command !== 'check')
    return misuse(command === undefined ? 'No command was given.' : `"${command}" is not a command.`);
  if (files.length === 0) return misuse('"check" needs at least one file.');
  return check(files, values) ? 0 : 1;
}

try {
  process.exitCode = run();
} catch (error) {
  if (!(error instanceof TypeError && 'code' in error && String(error.code).startsWith('ERR_PARSE_ARGS'))) throw error;
  process.exitCode = misuse(error.message);
}
