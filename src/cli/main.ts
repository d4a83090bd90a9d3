#!/usr/bin/env node
import { parseArgs } from 'node:util';
import { version } from '../../package.json';
import { quote } from '../game/levels/tiled/map-error.ts';
import { check } from './check.ts';
import { link } from './link.ts';
import { serve } from './serve.ts';
import { verify } from './verify.ts';

const DEFAULT_PORT = 4477;
const LAST_PORT = 65_535;
const JSON_MISUSED = '--json goes with "check" or "verify".';

const USAGE = `Usage: finite-front [--port N]
       finite-front check [--json] FILE...
       finite-front link MAP
       finite-front verify [--json] REPLAY

With no command, serves the game on this computer and prints its address.
"check" says whether Tiled maps (.tmx, .tmj or .json) or links to maps can be played.
"link" prints the #… part of a link that holds a map. Put the game's address before it.
"verify" plays a replay, or the win that is attached to a map's link, and prints its result.
A link may be given in quotes, or in a text file.

  --port N       serve on this port (default ${DEFAULT_PORT}; 0 takes any that is free)
  --json         print each level as it was read, or the replay's result, as one line of JSON
  -h, --help     print this
  -v, --version  print the version

Exits with 1 if a map cannot be played, a replay is damaged or goes another way, or the
game cannot be served, and 2 if the command is wrong.`;

const OPTIONS = {
  port: { type: 'string' },
  json: { type: 'boolean', default: false },
  help: { type: 'boolean', short: 'h' },
  version: { type: 'boolean', short: 'v' },
} as const;

function misuse(cause: string): number {
  console.error(`${cause}\n\n${USAGE}`);
  return 2;
}

async function run(): Promise<number> {
  const { values, positionals } = parseArgs({ options: OPTIONS, allowPositionals: true });
  const [command, ...files] = positionals;

  if (values.help || values.version) {
    console.log(values.help ? USAGE : version);
    return 0;
  }

  if (command === undefined) {
    const { port = String(DEFAULT_PORT), json } = values;
    if (json) return misuse(JSON_MISUSED);
    if (!/^\d+$/.test(port) || Number(port) > LAST_PORT)
      return misuse(`--port takes a whole number from 0 to ${LAST_PORT}, not ${quote(port)}.`);
    return (await serve(Number(port))) ? 0 : 1;
  }

  if (command !== 'check' && command !== 'verify' && command !== 'link')
    return misuse(`${quote(command)} is not a command.`);
  if (values.port !== undefined) return misuse(`--port does not go with "${command}".`);
  if (command === 'link') {
    const [map] = files;
    if (values.json) return misuse(JSON_MISUSED);
    if (map === undefined || files.length > 1) return misuse('"link" takes one map.');
    return link(map) ? 0 : 1;
  }
  if (command === 'verify') {
    const [replay] = files;
    if (replay === undefined || files.length > 1) return misuse('"verify" takes one replay.');
    return verify(replay, values) ? 0 : 1;
  }
  if (files.length === 0) return misuse('"check" needs at least one file.');
  return check(files, values) ? 0 : 1;
}

try {
  process.exitCode = await run();
} catch (error) {
  if (!(error instanceof TypeError && 'code' in error && String(error.code).startsWith('ERR_PARSE_ARGS'))) throw error;
  process.exitCode = misuse(error.message);
}
