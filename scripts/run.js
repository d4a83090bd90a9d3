// Runs a TypeScript script as Vite would load it, maps and all: node scripts/run.js NAME
import { createServer } from 'vite';

const server = await createServer({
  logLevel: 'warn',
  server: { middlewareMode: true, ws: false, watch: null },
  optimizeDeps: { noDiscovery: true },
});
try {
  await server.environments.ssr.runner.import(`/scripts/${process.argv[2]}.ts`);
} finally {
  await server.close();
}
