import type { Command } from 'commander';
import type { UpdateMethod } from '../../jobs/delivery/save.ts';
import type { Format, MarkSetting, StoredFile } from '../../jobs/job.ts';
import { readReceipts, type Receipt } from '../../kintone/connection/receipts.ts';
import type { ConnectionFlags } from '../connection.ts';
import {
  type Conditions,
  type Flag,
  FONT,
  oneOf,
  PER_GROUP,
  readCondition,
  readId,
  readIds,
  readMark,
  TEMPLATE_FROM,
  TIME_ZONE,
} from '../flags.ts';
import type { Terminal } from '../terminal.ts';
import { addSubcommand } from './add-subcommand.ts';

export interface RenderFlags extends ConnectionFlags {
  readonly data?: string;
  readonly app?: string;
  readonly id?: readonly string[];
  readonly query?: string;
  readonly templateFrom?: readonly StoredFile[];
  readonly when?: Conditions;
  readonly separate?: boolean;
  readonly templateField?: string;
  readonly output?: string;
  readonly perRecord?: boolean;
  readonly perGroup?: string;
  readonly combined?: boolean;
  readonly fileName?: string;
  readonly format?: Format;
  readonly font?: string;
  readonly timeZone?: string;
  readonly saveTo?: string;
  readonly saveVia?: string;
  readonly only?: readonly string[];
  readonly keepOriginalPictures?: boolean;
  readonly replace?: boolean;
  readonly set?: readonly MarkSetting[];
  readonly updates?: UpdateMethod;
  readonly unconfirmed?: readonly Receipt[];
  /** True unless `--no-problem-sheet` is given. */
  readonly problemSheet: boolean;
}

const INPUT: readonly Flag[] = [
  {
    flags: '--data <file>',
    ja: 'レコードをJSONファイルから読み込む',
    en: 'read the records from a JSON file',
  },
  {
    flags: '--app <id>',
    ja: 'レコードをkintoneのアプリから取得',
    en: 'fetch the records from a kintone app',
    read: readId,
  },
  {
    flags: '--id <id...>',
    ja: '取得するレコードのID',
    en: 'the ids of the records to fetch',
    read: readIds,
  },
  {
    flags: '--query <query>',
    ja: '取得するレコードの条件と並び順（"" はすべて）',
    en: 'their filter and order; "" is all records',
  },
  {
    ...TEMPLATE_FROM,
    read: (typed, flag, previous: readonly StoredFile[] = []) => [
      ...previous,
      TEMPLATE_FROM.read(typed, flag),
    ],
  },
  {
    flags: '--when <number=expression>',
    ja: '複数のテンプレートのうち、その番号のものを、式が成り立つレコードだけに使う',
    en: 'of several templates, use the one of that number only for records that meet the expression',
    read: readCondition,
  },
  {
    flags: '--template-field <code>',
    ja: '各レコードのこのフィールドにあるテンプレートを使う',
    en: "take the template from each record's own attachment field",
  },
];

const OUTPUT: readonly Flag[] = [
  {
    flags: '-o, --output <path>',
    ja: '出力先の .xlsx か .pdf（--per-record と --per-group ではフォルダーか .zip）',
    en: 'an .xlsx or .pdf file; with --per-record or --per-group, a folder or a .zip',
  },
  { flags: '--per-record', ja: 'レコードごとに1ファイルを作成', en: 'make a file for each record' },
  PER_GROUP,
  {
    flags: '--separate',
    ja: '複数のテンプレートを1つのPDFにまとめず、別々のファイルにする',
    en: 'give several templates a PDF each, instead of one for all',
  },
  {
    flags: '--file-name <name>',
    ja: '各ファイルの名前（$(フィールドコード) などが使えます）',
    en: 'the name of each file, which may hold commands such as $(code)',
  },
  {
    flags: '--format <xlsx|pdf>',
    ja: 'ファイルの形式（既定: 出力先の拡張子、なければ xlsx）',
    en: "the files' format (default: the output's extension, else xlsx)",
    read: oneOf('xlsx', 'pdf'),
  },
  FONT,
  TIME_ZONE,
  {
    flags: '--keep-original-pictures',
    ja: '写真を縮小せず、元のサイズのまま使う',
    en: 'keep photos as they are, instead of scaling them to the size shown',
  },
  {
    flags: '--no-problem-sheet',
    ja: '問題があっても、その一覧のシートをファイルに付けない',
    en: 'leave the sheet that lists the problems out of the files',
  },
];

const SAVING: readonly Flag[] = [
  {
    flags: '--save-to <code>',
    ja: '各レコードのこの添付ファイルフィールドに保存',
    en: 'save each file to this attachment field of its records',
  },
  {
    flags: '--save-via <lookup>',
    ja: 'このルックアップが参照するレコードに保存（--save-to は参照先のアプリのフィールド）',
    en: 'save to the record that this lookup points at, in whose app --save-to then is',
  },
  {
    flags: '--combined',
    ja: 'すべてのレコードを1つにまとめたファイルを保存',
    en: 'save one file that holds all the records',
  },
  {
    flags: '--replace',
    ja: '保存するとき、同じ名前のファイルを置き換える',
    en: 'when saving, replace the file of the same name',
  },
  {
    flags: '--set <code=expression>',
    ja: '出力したレコードのフィールドに式の値を入れる（複数指定可。例: 発行日=TODAY()）',
    en: 'set a field of each delivered record, as in Issued=TODAY(); may be repeated',
    read: readMark,
  },
  {
    flags: '--updates <bulk|paced>',
    ja: 'bulk は100件ずつ更新し Webhook を送らない。paced は1件ずつ毎分50件までで更新し、すべて送る',
    en: 'bulk updates 100 records at a time and fires no webhooks; paced updates 50 a minute and fires them all',
    read: oneOf('bulk', 'paced'),
  },
  {
    flags: '--only <id...>',
    ja: 'これらのレコードを含むファイルだけを作成し、これらのレコードの分だけ保存',
    en: 'make only the files that hold these records, and save them only for these',
    read: readIds,
  },
  {
    flags: '--unconfirmed <receipts>',
    ja: '結果が不明だった保存を、二重に添付せずにやり直す（前回の実行が表示した値）',
    en: 'retry saves whose outcome is not known, attaching none twice (as the last run printed it)',
    read: readReceipts,
  },
];

export function defineRender(
  program: Command,
  terminal: Terminal,
  finish: (status: number) => void,
): void {
  addSubcommand<RenderFlags>(program, terminal.language, {
    name: 'render',
    description: { ja: 'テンプレートにレコードを差し込む', en: 'fill a template with records' },
    template: { ja: 'テンプレート（.xlsx）。複数指定可', en: 'the template (.xlsx), or several' },
    takesSeveral: true,
    groups: [
      [{ ja: '入力:', en: 'Input:' }, INPUT],
      [{ ja: '出力:', en: 'Output:' }, OUTPUT],
      [{ ja: '保存:', en: 'Saving:' }, SAVING],
    ],
    async run(template, flags, more) {
      const { render } = await import('./render.ts');
      finish(await render(template === undefined ? [] : [template, ...more], flags, terminal));
    },
  });
}
