import { encodeString, escapeText } from '../xml/escape.ts';
import { CellError, type CellValue } from './cell-value.ts';
import type { TextRun } from './rich-text.ts';

/** Most text needs no escape, and one test is quicker than two replacements. */
// eslint-disable-next-line no-control-regex -- XML forbids them
const NEEDS_CARE = /[\0-\x1f&<>_\ud800-\udfff\ufffe\uffff]/;

/** Whether it is written into a cell's XML just as it is. */
export function isPlainText(text: string): boolean {
  return !NEEDS_CARE.test(text) && text.trim() === text;
}

/** Writes cells in a sheet's own namespace prefix, from after the attributes that the caller wrote. */
export class CellXml {
  private readonly prefix: string;
  private readonly textStart: string;
  private readonly textEnd: string;
  private readonly numberStart: string;
  private readonly valueEnd: string;

  constructor(prefix: string) {
    this.prefix = prefix;
    this.textStart = ` t="inlineStr"><${prefix}is><${prefix}t>`;
    this.textEnd = `</${prefix}t></${prefix}is></${prefix}c>`;
    this.numberStart = `><${prefix}v>`;
    this.valueEnd = `</${prefix}v></${prefix}c>`;
  }

  number(digits: string): string {
    return this.numberStart + digits + this.valueEnd;
  }

  sharedString(position: number): string {
    return ` t="s"${this.number(String(position))}`;
  }

  constant(value: CellValue): string {
    if (typeof value !== 'string') return this.result(value, '');
    return isPlainText(value)
      ? this.textStart + value + this.textEnd
      : this.inline(this.text(value));
  }

  richText(runs: readonly TextRun[]): string {
    const { prefix } = this;
    const written = runs.map(({ text, properties }) => {
      return `<${prefix}r>${properties ? this.own(String(properties), properties.prefix) : ''}${this.text(text)}</${prefix}r>`;
    });
    return this.inline(written.join(''));
  }

  /** Writes a formula's element and its result. If the value is undefined, no result is stored. */
  result(value: CellValue | undefined, formula: string): string {
    if (value === undefined || value === null)
      return formula ? `>${formula}</${this.prefix}c>` : '/>';
    const start = `>${formula}<${this.prefix}v>`;
    if (typeof value === 'number') return start + value + this.valueEnd;
    if (typeof value === 'boolean') return ` t="b"${start}${Number(value)}${this.valueEnd}`;
    if (value instanceof CellError)
      return ` t="e"${start}${escapeText(value.text)}${this.valueEnd}`;
    const space = /^\s|\s$/.test(value) ? ' xml:space="preserve"' : '';
    return ` t="str">${formula}<${this.prefix}v${space}>${escapeText(encodeString(value))}${this.valueEnd}`;
  }

  formula(text: string, attributes: string): string {
    return `<${this.prefix}f${attributes}>${escapeText(text)}</${this.prefix}f>`;
  }

  private inline(content: string): string {
    return ` t="inlineStr"><${this.prefix}is>${content}</${this.prefix}is></${this.prefix}c>`;
  }

  private text(text: string): string {
    return `<${this.prefix}t xml:space="preserve">${escapeText(encodeString(text))}</${this.prefix}t>`;
  }

  /** A run's font comes from the shared strings, whose prefix may be another. */
  private own(xml: string, prefix: string): string {
    if (prefix === this.prefix) return xml;
    return xml.replace(/<(\/?)(?:[\w.-]+:)?/g, `<$1${this.prefix}`);
  }
}
