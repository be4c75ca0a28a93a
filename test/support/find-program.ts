import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

/** The outside programs that tests call: their names on PATH, then their usual places. */
const PROGRAMS = {
  chromium: [
    // It opens a page in a third of the time that the whole browser takes.
    'chromium-headless-shell',
    'chromium',
    'chromium-browser',
    'google-chrome',
    'google-chrome-stable',
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  ],
  firefox: ['firefox-esr', 'firefox', '/Applications/Firefox.app/Contents/MacOS/firefox'],
  webkit: ['WebKitWebDriver'],
  xvfb: ['Xvfb'],
  soffice: ['soffice', 'libreoffice', '/Applications/LibreOffice.app/Contents/MacOS/soffice'],
  pdftotext: ['pdftotext'],
  pdftoppm: ['pdftoppm'],
  pdftohtml: ['pdftohtml'],
  pdfinfo: ['pdfinfo'],
  pdffonts: ['pdffonts'],
  pdfimages: ['pdfimages'],
  zbarimg: ['zbarimg'],
};

export type Program = keyof typeof PROGRAMS;

const settingFor = (program: Program) => `SASHIKOMI_${program.toUpperCase()}`;

/** The setting, such as SASHIKOMI_CHROMIUM, wins over PATH. */
export function findProgram(program: Program): string | undefined {
  const setting = process.env[settingFor(program)];
  if (setting) return existsSync(setting) ? setting : undefined;
  const folders = (process.env.PATH ?? '').split(delimiter);
  const suffix = process.platform === 'win32' ? '.exe' : '';
  return PROGRAMS[program]
    .flatMap((name) => (name.startsWith('/') ? name : folders.map((f) => join(f, name + suffix))))
    .find((path) => existsSync(path));
}

export const absence = (program: Program) =>
  `${program} was not found. Put it on PATH, or its path in ${settingFor(program)}.`;

export function programPath(program: Program): string {
  const path = findProgram(program);
  if (!path) throw new Error(absence(program));
  return path;
}
