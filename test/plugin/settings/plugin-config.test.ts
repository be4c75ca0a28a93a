import fc from 'fast-check';
import { completeSettings } from '../../../src/plugin/settings/parse.ts';
import {
  readSettings,
  storedText,
  writeSettings,
} from '../../../src/plugin/settings/plugin-config.ts';

const template = { kind: 'own', field: '様式' } as const;
const withLabel = (label: string) =>
  completeSettings({ reportButtons: [{ id: 'a', label, template }] });
const stored = (settings: unknown) => ({
  version: '1',
  parts: '1',
  part1: JSON.stringify(settings),
});
const withButton = (changes: object) =>
  stored({ version: 1, reportButtons: [{ id: 'a', label: 'A', template, ...changes }] });

function causeOf(config: Record<string, string>) {
  const reading = readSettings(config);
  if (reading.ok) throw new Error('The settings were read');
  return reading.cause;
}

test.each([null, {}])('an app that was never set up (%j) has no buttons', (config) => {
  expect(readSettings(config)).toMatchObject({
    ok: true,
    settings: { reportButtons: [], handOverButtons: [] },
  });
});

test('any text comes back as it was written', () => {
  fc.assert(
    fc.property(fc.string({ unit: 'binary', minLength: 1 }), fc.nat(2000), (text, times) => {
      const settings = withLabel(text.repeat(times + 1));
      expect(readSettings(writeSettings(settings))).toEqual({ ok: true, settings });
    }),
    { seed: 1, numRuns: 60 },
  );
});

test.each([
  ['ASCII', 'a'.repeat(250_000)],
  ['kanji', '請'.repeat(83_000)],
  ['surrogate pairs', '𠮷'.repeat(62_000)],
  ['surrogate pairs, shifted by one', `a${'𠮷'.repeat(62_000)}`],
])("large settings of %s stay within kintone's limits", (_name, label) => {
  const config = writeSettings(withLabel(label));
  // kintone keeps each value by itself, as UTF-8: half a pair would not survive.
  const kept = Object.entries(config).map(
    ([key, value]) => [key, Buffer.from(value).toString()] as const,
  );
  for (const [key, value] of kept) {
    expect(key).toMatch(/^[a-z\d]{1,64}$/);
    expect(Buffer.byteLength(value)).toBeLessThanOrEqual(65_535);
  }
  expect(readSettings(Object.fromEntries(kept))).toEqual({ ok: true, settings: withLabel(label) });
});

test('settings past the limit are refused with their size', () => {
  expect(() => writeSettings(withLabel('請'.repeat(90_000)))).toThrow(
    'The settings take 271 KB, and kintone stores at most 256 KB.',
  );
});

test('settings that could not be read back are never written', () => {
  const settings = withLabel('A');
  settings.reportButtons[0]!.label = '';
  expect(() => writeSettings(settings)).toThrow('"reportButtons.0.label"');
});

test.each([
  ['in the config', { version: '99', anything: 'else' }],
  ['in the JSON', stored({ version: 99, anything: 'else' })],
])('a newer version %s asks for an update', (_where, config) => {
  expect(causeOf(config)).toMatchObject({
    code: 'newer-settings',
    reason: { en: expect.stringContaining('format 99') },
  });
});

test.each([
  [{ other: 'plugin' }, '"parts" is missing'],
  [{ version: '1', parts: '3', part1: '{', part3: '}' }, '"part2" is missing'],
  [{ version: '1', parts: '1e99', part1: '{}' }, '"part2" is missing'],
  [{ version: '1', parts: '1', part1: '{"version":1,"repo' }, 'cut short'],
  [stored(null), 'no format version'],
  [stored([]), 'no format version'],
  [stored({ version: 0 }), `"version" cannot be 0`],
  [withButton({ format: 'docx' }), `"reportButtons.0.format" cannot be "docx"`],
  [withButton({ lable: 'A' }), '"reportButtons.0.lable" is an unknown key'],
  [withButton({ template: undefined }), '"reportButtons.0.template" is missing'],
  [withButton({ views: ['1 or 2'] }), `"reportButtons.0.views.0" cannot be "1 or 2"`],
])('damaged settings name the place: %j', (config, words) => {
  expect(causeOf(config)).toMatchObject({
    code: 'damaged-settings',
    reason: { en: expect.stringContaining(words) },
  });
});

test('what is stored can be kept as text, whole', () => {
  expect(storedText({ version: '1', parts: '2', part1: '{"a"', part2: ':1' })).toBe('{"a":1');
  const gapped = { version: '1', parts: '2', part2: ':1}' };
  expect(JSON.parse(storedText(gapped))).toEqual(gapped);
});
