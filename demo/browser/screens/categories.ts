import type { Fields } from '../../domain/types.ts';
import { app } from '../page.ts';
import { findRecords } from '../requests.ts';

const PAGE = 500;

/** Undefined in an app that does not use categories. */
const code = Object.values(app?.properties ?? {}).find(
  ({ type, enabled }) => type === 'CATEGORY' && enabled,
)?.code;

const categoriesOf = (record: Fields): string[] => (record[code ?? '']?.value ?? []) as string[];

async function everyRecord(query: string, offset = 0): Promise<Fields[]> {
  const { records } = await findRecords(app.appId, `${query} limit ${PAGE} offset ${offset}`);
  return records.length < PAGE
    ? records
    : [...records, ...(await everyRecord(query, offset + PAGE))];
}

/** The mock kintone keeps no tree of categories: they are those that its records have. */
export async function allCategories(): Promise<string[]> {
  return code ? [...new Set((await everyRecord('')).flatMap(categoriesOf))].sort() : [];
}

/** A query cannot name a category, so the screen narrows the list in a way that no script sees. */
export async function findInCategory(
  category: string | null,
  query: string,
  { size, offset }: { size: number; offset: number },
): ReturnType<typeof findRecords> {
  if (!code || !category) return findRecords(app.appId, `${query} limit ${size} offset ${offset}`);
  const found = (await everyRecord(query)).filter((each) => categoriesOf(each).includes(category));
  return { records: found.slice(offset, offset + size), totalCount: String(found.length) };
}
