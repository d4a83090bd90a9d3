import { afterAll } from 'vitest';
import { closeBrowser } from './tab.ts';

// Vitest runs this anew for each file, whereas a worker loads `tab.ts` only once.
afterAll(closeBrowser);
