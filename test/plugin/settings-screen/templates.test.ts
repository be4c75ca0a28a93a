import { findStoredFile } from '../../../src/jobs/templates/stored-files.ts';
import { connect } from '../../../src/kintone/connection/connection.ts';
import { fetchForm } from '../../../src/kintone/forms.ts';
import { addTemplates } from '../../../src/plugin/settings-screen/templates/add-templates.ts';
import { readTemplate } from '../../../src/plugin/settings-screen/templates/read-template.ts';
import {
  createTemplateApp,
  findTemplateApp,
} from '../../../src/plugin/settings-screen/templates/template-app.ts';
import {
  fetchVersion,
  keptVersions,
  replaceTemplate,
} from '../../../src/plugin/settings-screen/templates/versions.ts';
import { type MockKintone, startMockKintone } from '../../support/mock-kintone.ts';

const bytes = (text: string) => new TextEncoder().encode(text);
const text = (data: Uint8Array) => new TextDecoder().decode(data);
const file = (name: string, content = name) => ({ name, bytes: bytes(content) });
const codeOf = (work: Promise<unknown>) => work.then(undefined, (error) => error.cause.code);

let kintone: MockKintone;
const as = (user: string, guestSpaceId?: string) =>
  connect({ baseUrl: kintone.url, auth: kintone.auth(user), retryDelayMs: 1, guestSpaceId });

beforeEach(async () => {
  const attached = [
    { name: 'form.xlsx', data: bytes('first') },
    { name: 'memo.txt', data: bytes('memo') },
  ];
  kintone = await startMockKintone({
    users: [{ code: 'maker' }, { code: 'boss', groups: ['Administrators'] }, { code: 'clerk' }],
    apps: [
      {
        id: 1,
        name: 'Sashikomi notes',
        properties: {
          title: { type: 'SINGLE_LINE_TEXT' },
          owner: { type: 'SINGLE_LINE_TEXT', required: true },
          note: { type: 'SINGLE_LINE_TEXT' },
          file: { type: 'FILE' },
        },
        records: [{ owner: { value: 'x' }, file: { value: attached } }],
      },
    ],
  });
});
afterEach(() => kintone.close());

describe('the app for templates', () => {
  function creator(user = 'maker', guestSpaceId?: string) {
    let begun: string | undefined;
    const unfinished = { read: () => begun, write: (id?: string) => void (begun = id) };
    return () =>
      createTemplateApp(as(user, guestSpaceId), { language: 'en', guestSpaceId, unfinished });
  }

  test('is found again, read by everyone, and written by administrators alone', async () => {
    expect(await findTemplateApp(as('maker'), undefined)).toBeUndefined();
    const place = await creator()();
    expect(await findTemplateApp(as('clerk'), undefined)).toEqual(place);
    const form = await fetchForm(as('clerk'), place.appId);
    const [stored] = await addTemplates(as('boss'), place, form, [file('a.xlsx')]);
    expect((await findStoredFile(as('clerk'), 'template', stored!, [])).file.name).toBe('a.xlsx');
    expect(await codeOf(addTemplates(as('clerk'), place, form, [file('b.xlsx')]))).toBe(
      'no-permission',
    );
  });

  test('is made inside a guest space, and serves only there', async () => {
    const place = await creator('maker', '7')();
    expect(kintone.app(place.appId).guestSpaceId).toBe('7');
    expect(await findTemplateApp(as('maker', '7'), '7')).toEqual(place);
    expect(await findTemplateApp(as('maker'), undefined)).toBeUndefined();
  });

  test('is refused in plain words to someone who may not create apps', async () => {
    expect(await codeOf(creator('clerk')())).toBe('may-not-create-apps');
  });

  test.each(['POST app/form/fields', 'PUT app/settings', 'PUT app/acl', 'POST app/deploy'])(
    'is not live after %s fails, and the next try finishes the same one',
    async (step) => {
      const create = creator();
      kintone.inject(step, 'lost-reply', { times: Infinity });
      expect(await codeOf(create())).toBe('app-unfinished');
      expect([...kintone.domain.apps.keys()]).toEqual(['1']);
      kintone.clearFaults();
      await create();
      expect([...kintone.domain.apps.keys(), ...kintone.domain.newApps.keys()]).toEqual(['1', '2']);
    },
  );

  test.each([
    ['Sashikomi テンプレート', true],
    ['Sashikomiテンプレート', true],
    ['Sashikomi 顧客台帳', false],
  ])('that was begun under the name %s is finished: %s', async (name, isFinished) => {
    const connection = as('maker');
    const begun = await connection.request({ writing: true }, ({ app }) => app.addApp({ name }));
    const unfinished = { read: () => begun.app, write: () => {} };
    const options = { language: 'ja', guestSpaceId: undefined, unfinished } as const;
    expect((await createTemplateApp(connection, options)).appId === begun.app).toBe(isFinished);
  });
});

describe('adding templates', () => {
  const add = async (...names: string[]) =>
    addTemplates(
      as('maker'),
      { appId: '1', field: 'file' },
      await fetchForm(as('maker'), '1'),
      names.map((name) => file(name)),
    );

  test.each([undefined, 'lost-reply', 'applied-then-503', 'resent'] as const)(
    'gives each one record, with a title, after %s',
    async (fault) => {
      if (fault) kintone.inject('POST records', fault);
      expect(await add('請求書.xlsx', 'b.xlsx')).toMatchObject([
        { recordId: '2', fileName: '請求書.xlsx' },
        { recordId: '3', fileName: 'b.xlsx' },
      ]);
      expect(kintone.app(1).records.size).toBe(3);
      const { title, owner, note } = kintone.record(1, 2);
      expect([title.value, owner.value, note.value]).toEqual(['請求書', '請求書', '']);
    },
  );

  test('leaves no record if an upload fails, or the field is closed', async () => {
    kintone.inject('POST file', 'expired-login', { skip: 1 });
    await expect(add('a.xlsx', 'b.xlsx')).rejects.toThrow();
    kintone.deny(1, { editFields: ['file'] });
    expect(await codeOf(add('a.xlsx'))).toBe('field-not-editable');
    expect(kintone.app(1).records.size).toBe(1);
  });
});

describe('replacing a template', () => {
  const template = {
    kind: 'attachment',
    appId: '1',
    recordId: '1',
    field: 'file',
    fileName: 'form.xlsx',
  } as const;
  const replace = (content: string) =>
    replaceTemplate(as('maker'), template, bytes(content), 'Asia/Tokyo');
  const contents = () => kintone.files(1, 1, 'file').map(({ data }) => text(data));

  test('keeps every version, newest first, and none passes for the template', async () => {
    expect([await replace('second'), await replace('third'), await replace('third')]).toEqual([
      true,
      true,
      false,
    ]);
    const kept = await keptVersions(as('maker'), template);
    const older = await Promise.all(kept.map((each) => fetchVersion(as('maker'), template, each)));
    expect(older.map(text)).toEqual(['second', 'first']);
    expect(kept[0]!.replacedAt).toMatch(/^\d{4}-\d\d-\d\d \d\d:\d\d:\d\d$/);
    kintone.deleteFile(1, 1, 'file', 'form.xlsx');
    await expect(findStoredFile(as('maker'), 'template', template, [])).rejects.toThrow();
  });

  test.each(['lost-reply', 'drop', 'applied-then-503', 'resent', 'stale-revision'] as const)(
    'happens exactly once after %s',
    async (fault) => {
      kintone.inject('PUT record', fault);
      expect(await replace('second')).toBe(true);
      expect(contents()).toEqual(['second', 'memo', 'first']);
    },
  );

  test('changes nothing, and says so, if kintone stays away or skips the field', async () => {
    kintone.inject('PUT record', 'drop', { times: Infinity });
    expect(await codeOf(replace('second'))).toBe('network');
    kintone.clearFaults();
    kintone.deny(1, { editFields: ['file'] });
    expect(await codeOf(replace('second'))).toBe('field-not-editable');
    expect(contents()).toEqual(['first', 'memo']);
  });
});

test('a dropped file gets the engine’s refusal, by its name, and two files are refused', async () => {
  const dropped = new File(['a,b'], 'list.csv');
  await expect(readTemplate([dropped])).rejects.toThrow(/list\.csv/);
  expect(await codeOf(readTemplate([dropped, dropped]))).toBe('one-file-only');
});
