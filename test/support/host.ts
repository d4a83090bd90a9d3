import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname } from 'node:path';
import { unzipSync } from 'fflate';
import { onTestFinished } from 'vitest';

const FOLDER = '/games/finite-front/';
const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.svg': 'image/svg+xml',
};

export type Files = Record<string, Buffer | string>;
export type Answer = [status: number, headers?: Record<string, string>, body?: string];

/** From the zip, as a portal unpacks it. */
export function builtFiles(): Files {
  const files = unzipSync(readFileSync('.test-output/game.zip'));
  return Object.fromEntries(Object.entries(files).map(([path, bytes]) => [path, Buffer.from(bytes)]));
}

/** A static host with the game in a sub-folder, and a portal on another site that frames it. */
export async function startHost() {
  const host = {
    /** With none, it drops every connection. */
    files: builtFiles() as Files | undefined,
    /** Answers in place of a file. */
    intercept: (_path: string): Answer | undefined => undefined,
    headers: {} as Record<string, string>,
    url: '',
    /** The page has a comment box, and is tall enough to scroll. */
    portal(query: string, attributes = '') {
      host.files!['portal.html'] = `<!doctype html><link rel="icon" href="data:,"><body style="margin:0;height:4000px">
        <iframe src="${host.url}?${query}" width="800" height="450" style="border:0" ${attributes}></iframe><textarea autofocus></textarea>`;
      return `${host.url.replace('127.0.0.1', 'localhost')}portal.html`;
    },
  };

  const server = createServer(({ url = '' }, response) => {
    if (!host.files) return void response.destroy();
    const path = url.replace(FOLDER, '').split('?')[0] || 'index.html';
    const file = url.startsWith(FOLDER) ? host.files[path] : undefined;
    const [status, headers, body] = host.intercept(path) ?? [
      file ? 200 : 404,
      { 'content-type': TYPES[extname(path)] ?? 'application/octet-stream' },
      file,
    ];
    response.writeHead(status, { ...host.headers, ...headers }).end(body);
  });
  await new Promise<void>((done) => server.listen(0, '127.0.0.1', done));
  onTestFinished(() => void server.close().closeAllConnections());

  host.url = `http://127.0.0.1:${(server.address() as AddressInfo).port}${FOLDER}`;
  return host;
}
