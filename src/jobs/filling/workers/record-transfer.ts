import type { KintoneRecord } from '../../../data/records.ts';

// Records go to a worker in small messages, each under a number that counts from 1. Related
// records, lookup sources and their forms are shared by many records. They get numbers of their
// own, so that each is sent once and is still one object in the worker: the engine compares them.

/** Keeps a message to a few milliseconds of work. */
const CHARACTERS_A_MESSAGE = 100_000;

export interface RecordMessage {
  /** The number of the first record. */
  readonly first: number;
  readonly json: string;
}

export class RecordSender {
  private readonly numbers = new Map<unknown, number>();
  private unsent: unknown[] = [];

  /** A record that has no number yet joins those that are to be sent. */
  readonly numberOf = (record: unknown): number => {
    const known = this.numbers.get(record);
    if (known) return known;
    const flat = mapLinks(record as Fields, this.numberOf);
    this.unsent.push(flat);
    this.numbers.set(record, this.numbers.size + 1);
    return this.numbers.size;
  };

  /** JSON is several times quicker to send than the objects are. */
  *takeMessages(): Generator<RecordMessage> {
    const { unsent } = this;
    const first = this.numbers.size - unsent.length + 1;
    this.unsent = [];
    for (let start = 0, count = 10; start < unsent.length;) {
      const json = JSON.stringify(unsent.slice(start, start + count));
      yield { first: first + start, json };
      start += count;
      count = Math.min(2 * count, Math.ceil((count * CHARACTERS_A_MESSAGE) / json.length));
    }
  }
}

export class RecordReceiver {
  private readonly received: unknown[] = [];

  readonly recordOf = (number: unknown): KintoneRecord => {
    const record = this.received[(number as number) - 1];
    if (!record) throw new Error('A record did not reach the worker');
    return record as KintoneRecord;
  };

  add({ first, json }: RecordMessage): void {
    for (const [index, flat] of (JSON.parse(json) as Fields[]).entries())
      this.received[first + index - 1] = mapLinks(flat, this.recordOf);
  }
}

/** A record, a table's row or a form, whose links are objects or their numbers. */
type Fields = Readonly<Record<string, Field | undefined>>;

interface Field {
  readonly type: string;
  readonly value?: unknown;
  readonly record?: unknown;
  readonly fields?: unknown;
}

function mapLinks(fields: Fields, map: (link: unknown) => unknown): Fields {
  let copy: Record<string, Field | undefined> | undefined;
  for (const code in fields) {
    const field = fields[code];
    const mapped = field && mapField(field, map);
    if (mapped !== field) (copy ??= { ...fields })[code] = mapped;
  }
  return copy ?? fields;
}

function mapField(field: Field, map: (link: unknown) => unknown): Field {
  const { type, value, record, fields } = field;
  let mapped = field;
  if (record) mapped = { ...mapped, record: map(record) };
  if (fields) mapped = { ...mapped, fields: map(fields) };
  if (!Array.isArray(value)) return mapped;
  if (type === 'REFERENCE_TABLE') return { ...mapped, value: value.map(map) };
  if (type !== 'SUBTABLE') return mapped;
  const rows = value as { readonly value: Fields }[];
  return { ...mapped, value: rows.map((row) => ({ ...row, value: mapLinks(row.value, map) })) };
}
