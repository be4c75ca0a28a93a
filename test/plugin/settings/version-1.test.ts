import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { migrate, parseSettings } from '../../../src/plugin/settings/parse.ts';
import { readSettings } from '../../../src/plugin/settings/plugin-config.ts';

// Users have this stored. The sample and the inputs below never change; only a migration may
// change what they are expected to read as.
const SAMPLE = readFileSync(join(__dirname, 'samples/version-1.json'), 'utf8');

const SAMPLE_TODAY = {
  ...JSON.parse(SAMPLE),
  version: 2,
  initialValues: [
    { field: '件名', source: { kind: 'expression', expression: 'REQUEST("subject")' } },
  ],
};

describe('settings of format 1', () => {
  test('open whole from an exported file', () => {
    expect(parseSettings(SAMPLE)).toMatchObject({ ok: true, settings: SAMPLE_TODAY });
  });

  test("open whole from kintone's config", () => {
    const config = {
      version: '1',
      parts: '2',
      part1: SAMPLE.slice(0, 999),
      part2: SAMPLE.slice(999),
    };
    expect(readSettings(config)).toMatchObject({ ok: true, settings: SAMPLE_TODAY });
  });

  test('keep their defaults', () => {
    const template = { kind: 'own', field: '様式' };
    const json = JSON.stringify({
      version: 1,
      reportButtons: [{ id: 'a', label: 'A', template }],
      handOverButtons: [{ id: 'b', label: 'B', targetAppId: '5', audience: {} }],
    });
    expect(parseSettings(json)).toEqual({
      ok: true,
      settings: {
        version: 2,
        reportButtons: [
          {
            id: 'a',
            label: 'A',
            template,
            mobile: true,
            condition: '',
            detail: true,
            list: true,
            fileName: '',
            format: 'xlsx',
            preview: false,
            download: true,
            listOutput: 'combined',
          },
        ],
        handOverButtons: [
          {
            id: 'b',
            label: 'B',
            targetAppId: '5',
            mobile: true,
            condition: '',
            audience: { users: [], groups: [], organizations: [] },
            fields: [],
            tables: [],
          },
        ],
        initialValues: [],
        timeZone: 'Asia/Tokyo',
      },
    });
  });

  test.each([
    [{}, `"initialValues" cannot be {}`],
    [[null], `"initialValues.0" cannot be null`],
    [[{ field: 'a' }], '"initialValues.0.source" is missing'],
    [[{ field: 'a', expression: '1', note: '' }], '"initialValues.0.note" is an unknown key'],
  ])('with the damaged initial values %j are refused, not mended', (initialValues, words) => {
    expect(parseSettings(JSON.stringify({ version: 1, initialValues }))).toMatchObject({
      cause: { reason: { en: expect.stringContaining(words) } },
    });
  });
});

describe('migration', () => {
  const steps = {
    1: (older: any) => ({ ...older, trail: `${older.trail}, one` }),
    2: (older: any) => ({ ...older, trail: `${older.trail}, two` }),
  };

  test.each([
    [1, 'start, one, two'],
    [2, 'start, two'],
    [3, 'start'],
  ])('takes version %i through every later step', (version, trail) => {
    expect(migrate({ version, trail: 'start' }, steps)).toEqual({ version: 3, trail });
  });
});
