import { wrappedHeight } from '../../measure/text/measure-text.ts';
import { PROBLEM_SHEET_HEADINGS, PROBLEM_SHEET_NAME } from '../../messages/render.ts';
import type { Language, Problem } from '../../problems/cause.ts';
import { cellAddress } from '../../xlsx/address.ts';
import { CONTENT_TYPE } from '../../xlsx/package/content-types.ts';
import { cutText } from '../../xlsx/rich-text.ts';
import { uniqueSheetNames } from '../../xlsx/unique-names.ts';
import { XmlElement } from '../../xml/element.ts';
import { encodeString } from '../../xml/escape.ts';
import type { Draft } from '../draft/draft.ts';
import type { AddedStyles } from './added-styles.ts';
const WIDTHS = [16, 8, 30, 44, 44];
const PIXELS_PER_WIDTH = 7;
const LONGEST_ENTRY = 500;

/** Adds the part for a last sheet that lists each problem. */
export function addProblemSheet(
  draft: Draft,
  styles: AddedStyles,
  problems: readonly Problem[],
  language: Language,
): { name: string; path: string } {
  const { workbook } = draft.plan;
  const root = new XmlElement('worksheet', { xmlns: workbook.namespaces.spreadsheet });
  const properties = root.append('sheetPr');
  properties.append('tabColor', { rgb: 'FFE74C3C' });
  properties.append('pageSetUpPr', { fitToPage: 1 });
  const columns = root.append('cols');
  WIDTHS.forEach((width, index) =>
    columns.append('col', { min: index + 1, max: index + 1, width, customWidth: 1 }),
  );

  const data = root.append('sheetData');
  const lines = [
    PROBLEM_SHEET_HEADINGS[language],
    ...problems.map((problem) => entriesOf(problem, language)),
  ];
  lines.forEach((texts, index) => {
    const heights = texts.map((text, at) =>
      wrappedHeight(
        text,
        workbook.styles.format(0),
        (WIDTHS[at] ?? 0) * PIXELS_PER_WIDTH,
        workbook.styles.normalFont,
      ),
    );
    const row = data.append('row', {
      r: index + 1,
      ht: Math.min(400, Math.max(...heights)) || undefined,
    });
    texts.forEach((text, at) => {
      const cell = row.append('c', {
        r: cellAddress(index + 1, at + 1),
        s: styles.wrapped(),
        t: 'inlineStr',
      });
      cell.append('is').append('t', { 'xml:space': 'preserve' }, [encodeString(text)]);
    });
  });
  root.append('printOptions', { gridLines: 1 });
  // With a first page number of its own, it is not counted among the pages of the form.
  const numbering = { firstPageNumber: 1, useFirstPageNumber: 1 };
  root.append('pageSetup', {
    paperSize: 9,
    orientation: 'landscape',
    fitToHeight: 0,
    ...numbering,
  });

  const path = draft.parts.freePath('xl/worksheets/sheet.xml');
  draft.parts.put(path, root, CONTENT_TYPE.worksheet);
  return {
    path,
    name: uniqueSheetNames(draft.sheets.map(({ name }) => name)).claim(
      PROBLEM_SHEET_NAME[language],
    ),
  };
}

function entriesOf(
  { sheet, cell, written, reason, advice }: Problem,
  language: Language,
): string[] {
  return [sheet, cell, written, reason[language], advice?.[language]].map((text) =>
    cutText(text ?? '', LONGEST_ENTRY),
  );
}
