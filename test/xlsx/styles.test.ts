import { readStyles } from '../../src/xlsx/styles.ts';
import { XmlElement } from '../../src/xml/element.ts';

test("a number format's newer spelling wins, as it does in Excel", () => {
  const newer = '[$-ja-JP-x-gannen]ggge"年"';
  const numFmt = { numFmtId: '164', formatCode: '[$]ggge"年"', 'x16r2:formatCode16': newer };
  const root = new XmlElement('styleSheet', {}, [
    new XmlElement('numFmts', {}, [new XmlElement('numFmt', numFmt)]),
    new XmlElement('cellXfs', {}, [new XmlElement('xf', { numFmtId: '164' })]),
  ]);
  expect(readStyles(root).format(0).numberFormatCode).toBe(newer);
});
