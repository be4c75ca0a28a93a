import { execFile } from 'node:child_process';
import fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { rowsOf, startOffice, workbook } from '../jobs/support.ts';

const MINUTES = 60_000;
const INSTALL = ['install', '--prefer-offline', '--no-audit', '--no-fund'];

let root: string;
let source: string;

// `npm test` passes on its settings in variables, which would point this npm back at the checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(?!config_(registry|cache)$)/.test(name)),
);

async function run(cwd: string, program: string, ...args: string[]): Promise<string> {
  const done = await promisify(execFile)(program, args, { cwd, env }).catch((error) => {
    throw new Error(`${error.message}\n${error.stdout}`);
  });
  return done.stdout;
}

async function tarball(): Promise<string> {
  fs.symlinkSync(resolve('node_modules'), join(source, 'node_modules'), 'junction');
  await run(source, 'npm', 'pack', '--pack-destination', root);
  return join(
    root,
    fs.readdirSync(root).find((name) => name.endsWith('.tgz'))!,
  );
}

const USE_THE_API = `
import { readFileSync, writeFileSync } from 'node:fs';
import { compileTemplate, type ReportData } from 'kintone-sashikomi';

const data: ReportData = { records: [JSON.parse(readFileSync('d.json', 'utf8')).record], now: new Date() };
const template = await compileTemplate(readFileSync('t.xlsx'));
writeFileSync('api.xlsx', (await template.render(data)).bytes);

// @ts-expect-error This is no error if the package has lost its types.
export const wrong = () => template.render('records');
`;

describe('the package', () => {
  /** A repository of the working tree's files, so that nothing is built in the checkout. */
  beforeAll(async () => {
    root = fs.mkdtempSync(join(tmpdir(), 'sashikomi-'));
    source = join(root, 'source');
    const names = [
      'src',
      'scripts',
      'package.json',
      'package-lock.json',
      'tsconfig.json',
      'tsconfig.build.json',
      '.gitignore',
      '.npmrc',
    ];
    for (const name of names) fs.cpSync(name, join(source, name), { recursive: true });
    await run(source, 'git', 'init', '--quiet');
    await run(source, 'git', 'add', '.');
    const identity = [
      '-c',
      'user.name=test',
      '-c',
      'user.email=test@example.com',
      '-c',
      'commit.gpgsign=false',
    ];
    await run(source, 'git', ...identity, 'commit', '--quiet', '--message', 'Copy');
  });
  afterAll(() => fs.rmSync(root, { recursive: true, force: true }));

  test.each([
    ['npm pack', tarball],
    ['a git URL', async () => `git+${pathToFileURL(source)}`],
  ])(
    'installed from %s, the command and the typed API each make a report',
    async (_, address) => {
      const user = fs.mkdtempSync(join(root, 'user-'));
      const put = (name: string, content: string | Uint8Array) =>
        fs.writeFileSync(join(user, name), content);
      const read = (name: string) => fs.readFileSync(join(user, name));
      const sashikomi = (line: string) =>
        run(user, join(user, 'node_modules/.bin/sashikomi'), ...line.split(' '));
      put('package.json', '{"type": "module"}');
      put('t.xlsx', await workbook(['$(金額)', '${金額 * 1.1}', '$QR(金額)']));
      put('d.json', '{"record": {"金額": {"type": "NUMBER", "value": "100"}}}');
      put('use.ts', USE_THE_API);
      await run(user, 'npm', ...INSTALL, await address());

      await sashikomi('render t.xlsx --data d.json -o command.xlsx');
      const types = ['--types', 'node', '--typeRoots', resolve('node_modules/@types')];
      await run(
        user,
        resolve('node_modules/.bin/tsc'),
        '--strict',
        '--module',
        'nodenext',
        ...types,
        'use.ts',
      );
      await run(user, process.execPath, 'use.js');

      // Each of these loads packages of its own, late.
      const { kintone } = await startOffice(1);
      const login = `--base-url ${kintone.url} -u admin -p admin`;
      await sashikomi(`render t.xlsx --app 1 --id 1 -o kintone.xlsx ${login}`);
      await sashikomi(`design-doc --app 3 -o design.pdf ${login}`);
      await expect(sashikomi('render t.xlsx --data use.js -o no.xlsx --lang en')).rejects.toThrow(
        'line 1, column 1',
      );

      for (const name of ['command.xlsx', 'api.xlsx', 'kintone.xlsx']) {
        expect((await rowsOf(read(name)))[0]!.slice(0, 2)).toEqual([100, 110]);
      }
      expect(read('design.pdf').toString('latin1', 0, 5)).toBe('%PDF-');
      // Without its workers' script, the tool would still make every file, only more slowly.
      await run(
        user,
        process.execPath,
        '--check',
        'node_modules/kintone-sashikomi/dist/lib/cli/worker-main.js',
      );
      expect(await sashikomi('--version')).toBe(
        `${JSON.parse(fs.readFileSync('package.json', 'utf8')).version}\n`,
      );
    },
    10 * MINUTES,
  );
});
