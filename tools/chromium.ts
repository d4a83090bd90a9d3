import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { chromium } from 'playwright-core';
import { type Computer, canUseApt, findOnPath, installWithApt, thisComputer } from './computer.ts';

/** The headless shell comes first, because it opens a page in half the time. */
const COMMANDS = ['chromium-headless-shell', 'chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const USUAL_PLACES = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
];

function findInstalled(computer: Computer): string | undefined {
  return findOnPath(computer, COMMANDS) ?? [...USUAL_PLACES, chromium.executablePath()].find(computer.exists);
}

const fromApt =
  (name: string) =>
  (computer: Computer): void => {
    computer.say(`No Chromium found. Installing the "${name}" package with apt-get.`);
    installWithApt(computer, [name]);
  };

function download({ say, run }: Computer): void {
  say("No Chromium found. Downloading Playwright's build.");
  const home = dirname(createRequire(import.meta.url).resolve('playwright-core/package.json'));
  run(process.execPath, [join(home, 'cli.js'), 'install', '--no-shell', 'chromium']);
}

/** The path of a Chromium, which is installed first if there is none. Throws rather than let tests be skipped. */
export function ensureChromium(computer = thisComputer): string {
  const { CHROME_PATH } = computer.env;
  if (CHROME_PATH) {
    if (computer.exists(CHROME_PATH)) return CHROME_PATH;
    throw new Error(`CHROME_PATH is "${CHROME_PATH}", but there is no such file.`);
  }

  let found = findInstalled(computer);

  for (const install of canUseApt(computer)
    ? [fromApt('chromium-headless-shell'), fromApt('chromium'), download]
    : [download]) {
    if (found) break;
    try {
      install(computer);
    } catch (error) {
      computer.say(`That failed: ${error}`);
    }
    found = findInstalled(computer);
  }

  if (!found) throw new Error('The browser tests need Chromium, and none could be installed. Set CHROME_PATH to one.');
  return found;
}
