import { existsSync } from 'node:fs';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import sirv from 'sirv';

const HOST = '127.0.0.1';
/** From `dist/cli`. */
const GAME = fileURLToPath(new URL(/* @vite-ignore */ '../game/', import.meta.url));

function explain(error: NodeJS.ErrnoException, port: number): string {
  const advice = 'Choose another with --port. Each port has a save of its own.';
  if (error.code === 'EADDRINUSE') return `Port ${port} is in use by another program. ${advice}`;
  if (error.code === 'EACCES') return `You are not allowed to use port ${port}. ${advice}`;
  return `The game cannot be served: ${error.message}`;
}

/** Serves the built game to this computer alone, until the process is stopped. Resolves to whether it has begun. */
export function serve(port: number): Promise<boolean> {
  if (!existsSync(`${GAME}index.html`)) {
    console.error('The game has not been built. Run "npm run build" first.');
    return Promise.resolve(false);
  }

  // `dev` makes it read the folder at each request, and tell browsers to ask again rather than trust a copy.
  const server = createServer(sirv(GAME, { dev: true, etag: true }));
  return new Promise((resolve) => {
    server.once('error', (error) => {
      console.error(explain(error, port));
      resolve(false);
    });
    server.listen(port, HOST, () => {
      const address = server.address();
      console.log(`Finite Front is at http://${HOST}:${typeof address === 'object' ? address?.port : port}/`);
      console.log('Press Ctrl+C to stop.');
      resolve(true);
    });
  });
}
