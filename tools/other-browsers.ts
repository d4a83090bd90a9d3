import { type Computer, canUseApt, findOnPath, installWithApt, thisComputer } from './computer.ts';

/** Each program that is needed, by the names that it goes by, with the Debian packages that bring it. */
const PROGRAMS = {
  firefox: { names: ['firefox-esr', 'firefox'], packages: ['firefox-esr'] },
  webKitDriver: {
    names: ['WebKitWebDriver'],
    packages: [
      'webkit2gtk-driver',
      'libgl1-mesa-dri',
      'libegl1',
      'libgles2',
      'gstreamer1.0-plugins-base',
      'gstreamer1.0-plugins-good',
    ],
  },
  xvfb: { names: ['xvfb-run'], packages: ['xvfb', 'xauth'] },
  dbus: { names: ['dbus-run-session'], packages: ['dbus-x11'] },
};

export type OtherBrowsers = Readonly<Record<keyof typeof PROGRAMS, string>>;

/** The paths of what drives Firefox and WebKit, installed first if need be. Throws rather than let tests be skipped. */
export function ensureOtherBrowsers(computer: Computer = thisComputer): OtherBrowsers {
  const missing = (): { names: string[]; packages: string[] }[] =>
    Object.values(PROGRAMS).filter(({ names }) => !findOnPath(computer, names));
  const packages = (): string[] => missing().flatMap((program) => program.packages);

  if (missing().length > 0 && canUseApt(computer)) {
    computer.say(`Installing ${packages().join(', ')} with apt-get.`);
    installWithApt(computer, packages());
  }

  if (missing().length > 0) {
    const names = missing().map(({ names }) => names.at(-1));
    throw new Error(
      `The tests in Firefox and WebKit need Linux with ${names.join(', ')} on the PATH. On Debian: sudo apt-get install ${packages().join(' ')}`,
    );
  }

  const pathOf = (program: keyof typeof PROGRAMS): string => findOnPath(computer, PROGRAMS[program].names) ?? '';
  return {
    firefox: pathOf('firefox'),
    webKitDriver: pathOf('webKitDriver'),
    xvfb: pathOf('xvfb'),
    dbus: pathOf('dbus'),
  };
}
