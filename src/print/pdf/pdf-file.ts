import { deflateToZlib } from '../../platform/deflate.ts';
import { concatenate } from '../../util/bytes.ts';

/** An object's name, as other objects write it: `12 0 R`. */
export type Ref = `${number} 0 R`;

const encoder = new TextEncoder();
/** The comment's high bytes tell transfer programs that the file is binary. */
const HEADER = concatenate([encoder.encode('%PDF-1.6\n%'), Uint8Array.of(226, 227, 207, 211, 10)]);

/** Deflating less than this would save a kilobyte or so, and take longer than writing a page. */
const LEAST_TO_DEFLATE = 3_000;

interface PdfObject {
  readonly value: string;
  /** A stream has this data. `value` is then the entries of its dictionary. */
  readonly data?: Uint8Array;
}

/** The numbered objects of a PDF, and the table that says where each lies. */
export class PdfFile {
  /** These are in the order of their numbers, which start at 1. */
  private readonly objects: (PdfObject | undefined)[] = [];
  private readonly deflating: Promise<void>[] = [];

  /** Gives a number to an object that others must name before it can be written. */
  reserve(): Ref {
    return `${this.objects.push(undefined)} 0 R`;
  }

  add(value: string, ref = this.reserve()): Ref {
    this.objects[parseInt(ref) - 1] = { value };
    return ref;
  }

  /** `entries` must name the filter with which the data is encoded, if it has one. */
  addEncodedStream(entries: string, data: Uint8Array, ref = this.reserve()): Ref {
    this.objects[parseInt(ref) - 1] = { value: entries, data };
    return ref;
  }

  /** The platform deflates the data while the caller goes on. */
  addStream(entries: string, data: Uint8Array | string): Ref {
    const bytes = typeof data === 'string' ? encoder.encode(data) : data;
    if (bytes.length < LEAST_TO_DEFLATE) return this.addEncodedStream(entries, bytes);
    const ref = this.reserve();
    const store = (deflated: Uint8Array): void =>
      void this.addEncodedStream(`${entries}/Filter/FlateDecode`, deflated, ref);
    this.deflating.push(deflateToZlib(bytes).then(store));
    return ref;
  }

  /** Waits for the streams that were added so far, so that they do not pile up in memory. */
  async flush(): Promise<void> {
    await Promise.all(this.deflating.splice(0));
  }

  async finish(catalog: Ref, info: Ref): Promise<Uint8Array> {
    await this.flush();
    const parts: Uint8Array[] = [HEADER];
    let length = HEADER.length;
    // All but the streams is ASCII, so a text's length is its length in bytes.
    let text = '';
    let rows = '0000000000 65535 f \n';
    for (const [index, object] of this.objects.entries()) {
      const { value, data } = object as PdfObject;
      rows += `${String(length + text.length).padStart(10, '0')} 00000 n \n`;
      text += `${index + 1} 0 obj\n`;
      if (data) {
        const head = encoder.encode(`${text}<<${value}/Length ${data.length}>>\nstream\n`);
        parts.push(head, data);
        length += head.length + data.length;
        text = '\nendstream\nendobj\n';
      } else text += `${value}\nendobj\n`;
    }
    const size = this.objects.length + 1;
    const trailer = `trailer\n<</Size ${size}/Root ${catalog}/Info ${info}>>\n`;
    const end = `xref\n0 ${size}\n${rows}${trailer}startxref\n${length + text.length}\n%%EOF\n`;
    parts.push(encoder.encode(text + end));
    return concatenate(parts);
  }
}

/** PDF has no exponents, and readers refuse huge numbers. */
export function pdfNumber(value: number, precision = 1000): number {
  return Math.round(Math.max(-1e9, Math.min(1e9, value || 0)) * precision) / precision;
}

export function hex(code: number, digits: number): string {
  return code.toString(16).padStart(digits, '0');
}

export function utf16Hex(text: string): string {
  let digits = '';
  for (let index = 0; index < text.length; index++) digits += hex(text.charCodeAt(index), 4);
  return digits;
}

/**
 * Text is always written in hexadecimal, so that nothing in a user's text can be read as syntax.
 */
export function pdfText(text: string): string {
  return `<feff${utf16Hex(text)}>`;
}
