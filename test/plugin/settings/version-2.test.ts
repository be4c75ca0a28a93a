import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseSettings } from '../../../src/plugin/settings/parse.ts';
import { readSettings, writeSettings } from '../../../src/plugin/settings/plugin-config.ts';

const SAMPLE = readFileSync(join(__dirname, 'samples/version-2.json'), 'utf8');

describe('settings of format 2', () => {
  test('open whole from an exported file', () => {
    expect(parseSettings(SAMPLE)).toMatchObject({ ok: true, settings: JSON.parse(SAMPLE) });
  });

  test('are stored under their version, so that a release for format 1 asks for an update', () => {
    const reading: any = parseSettings(SAMPLE);
    const config = writeSettings(reading.settings);
    expect(config.version).toBe('2');
    expect(readSettings(config)).toEqual(reading);
  });
});
