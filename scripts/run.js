// Builds a TypeScript script as the game is built, maps and all, and runs it: node scripts/run.js FILE
import { parse } from 'node:path';
import { build } from 'vite';

const [, , file] = process.argv;
const { name } = parse(file);
const outDir = `.test-output/scripts/${name}`;

await build({ logLevel: 'warn', publicDir: false, build: { ssr: file, outDir, license: false } });
await import(`../${outDir}/${name}.js`);
