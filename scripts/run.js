// Builds a TypeScript script as the game is built, maps and all, and runs it: node scripts/run.js NAME
import { build } from 'vite';

const [, , name] = process.argv;
const outDir = '.test-output/scripts';

await build({
  logLevel: 'warn',
  publicDir: false,
  build: { ssr: `scripts/${name}.ts`, outDir, emptyOutDir: false, license: false },
});
await import(`../${outDir}/${name}.js`);
