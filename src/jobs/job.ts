import type { FormFields, ReportUser } from '../data/records.ts';
import type { Selection } from '../kintone/fetching/records.ts';
import type { downloadFile } from '../kintone/files.ts';
import type { Marks } from '../kintone/saving/marks.ts';
import type { ReportSnapshot } from '../kintone/saving/snapshot.ts';
import type { RecordPlace } from '../kintone/saving/updates.ts';
import type { Pagination } from '../measure/pages/pagination.ts';
import type { ShippedFonts } from '../print/fonts/shipped-faces.ts';
import type { Cause, Language, Problem } from '../problems/cause.ts';
import type { Scaling } from '../render/cells/scale-picture.ts';
import type { Workers } from './filling/workers/platform.ts';
import type { RunControl } from './progress.ts';

/** A file in an attachment field. It is found by name, since a new upload has another key. */
export interface StoredFile {
  readonly kind: 'attachment';
  readonly appId: string;
  readonly recordId: string;
  readonly field: string;
  /** When no file has this name, the field's only file of the right kind is taken. */
  readonly fileName?: string;
}

export interface GivenFile {
  readonly kind: 'bytes';
  readonly name: string;
  readonly bytes: Uint8Array;
}

export type FileSource = StoredFile | GivenFile;

/** The first workbook in an attachment field of the record that is being filled in. */
export interface OwnAttachment {
  readonly kind: 'own';
  readonly field: string;
}

/** A record gets the template of the first choice whose value its field holds. */
export interface TemplateByValue {
  readonly kind: 'by-value';
  readonly field: string;
  readonly choices: readonly { readonly value: string; readonly template: FileSource }[];
  readonly otherwise?: FileSource;
}

export type TemplateSource = FileSource | OwnAttachment | TemplateByValue;

export type Format = 'xlsx' | 'pdf';

/** Further templates, filled after the job's own. Each condition is an expression over a record. */
export interface TemplateSet {
  /** The condition of the job's own template. */
  readonly condition?: string;
  readonly others: readonly { readonly template: FileSource; readonly condition?: string }[];
}

/** What to make of the records, wherever they come from. */
export interface Output {
  /**
   * Without this or `perGroup`, all the records go into one file, or into one for each template
   * that they choose.
   */
  readonly perRecord?: boolean;
  /** The records for which this expression gives the same value share a file. */
  readonly perGroup?: string;
  /** Gives each template of a set a PDF of its own, as it always has a workbook of its own. */
  readonly separate?: boolean;
  /**
   * It may hold commands, and the format decides the extension. The default is the template's name.
   */
  readonly fileName?: string;
  /** The name to use where `fileName` gives none. It is plain text, without an extension. */
  readonly usualName?: string;
  readonly format?: Format;
  /** The language of the sheet of problems. */
  readonly language?: Language;
  /** False leaves that sheet out. */
  readonly problemSheet?: boolean;
  /** How photos are scaled down. They stay as they are if left out. */
  readonly pictures?: Scaling;
  /** The fonts for a PDF to embed. Without them, it relies on the fonts of whatever opens it. */
  readonly shippedFonts?: ShippedFonts & {
    /** The file that they come from, where a worker cannot find them by itself. */
    readonly pack?: Uint8Array;
  };
  /** Left out, every file is made on the caller's thread. */
  readonly workers?: Workers;
}

/** A field to set once the report is delivered. A fixed value is never calculated. */
export interface MarkSetting {
  readonly field: string;
  readonly source:
    | { readonly kind: 'expression'; readonly expression: string }
    | { readonly kind: 'fixed'; readonly value: string };
}

/** One run of a report on an app's records. */
export interface Job extends Output {
  readonly appId: string;
  readonly selection: Selection;
  /**
   * A retry makes only the files that hold one of these records, but it makes each of them whole.
   */
  readonly only?: readonly string[];
  /** The field code of a lookup. Each file is saved to the record that the lookup points at. */
  readonly saveVia?: string;
  readonly marks?: readonly MarkSetting[];
  /** The attachment field that is updated with the marks, and so must be editable too. */
  readonly saveField?: string;
  readonly template: TemplateSource;
  readonly set?: TemplateSet;
  /**
   * The files that other buttons name. None of them is taken as the replacement of a missing
   * template.
   */
  readonly reservedFiles?: readonly StoredFile[];
  /** Records for which this expression does not hold are left out, and listed as skipped. */
  readonly condition?: string;
  /** A font to embed in a PDF. */
  readonly font?: FileSource;
  readonly now: Date;
  readonly timeZone?: string;
  readonly user?: ReportUser;
  /** The view's filter, for a template to show. The default is the selection's own. */
  readonly filter?: string;
  /** The app's form, where the caller has it already. */
  readonly form?: FormFields;
  /** Downloads its templates, where the caller keeps them from one job to the next. */
  readonly downloadTemplate?: typeof downloadFile;
}

export interface NamedBytes {
  readonly name: string;
  readonly bytes: Uint8Array;
}

export type { RecordPlace };

export interface FileProblem extends Problem {
  /** Which of the file's records have it, where that is known. */
  readonly recordIds?: readonly string[];
}

export interface FilledWorkbook {
  /** The filled workbook, from which a preview is drawn. The same as `bytes` for xlsx. */
  readonly workbook: Uint8Array;
  /** What the workbook cannot say about its pages. */
  readonly pagination?: Pagination;
}

export interface MadeFile extends NamedBytes, FilledWorkbook {
  readonly format: Format;
  /** A set in one PDF has all its documents here, and `workbook` is the first of them. */
  readonly documents?: readonly FilledWorkbook[];
  /**
   * Whether it is one of a set's separate files, which are saved to a record together or not at
   * all.
   */
  readonly isOfSet?: boolean;
  readonly recordIds: readonly string[];
  /** Where its template is attached, so that it is never saved in the template's place. */
  readonly templateAt?: StoredFile;
  /** What the file was filled from, which tells later whether it is outdated. */
  readonly snapshot?: ReportSnapshot;
  /** The record that it is saved to, if that is not the one that it was made from. */
  readonly savedTo?: RecordPlace;
  /** What to set in its records once it is delivered, by their ids. */
  readonly marks?: ReadonlyMap<string, Marks>;
  /** What could not be filled. */
  readonly problems: readonly FileProblem[];
  /** What the PDF leaves out. The user is to see these before the file is delivered. */
  readonly notices: readonly Problem[];
  /** The formulas that have no stored result. Excel computes them, so nothing is missing. */
  readonly notes: readonly Problem[];
  /**
   * Makes the same file without its sheet of problems. Only a file that has such a sheet has this.
   */
  readonly withoutProblemSheet?: (control: RunControl) => Promise<MadeFile>;
}

export interface FailedRecord {
  readonly recordId: string;
  readonly cause: Cause;
}

/** All that a run made. Nothing has been delivered yet. */
export interface Batch {
  /** The ids of the records asked for. Each is in a file, or failed, or skipped. */
  readonly asked: readonly string[];
  /** There is at least one. Names may repeat, and a zip makes them unique. */
  readonly files: readonly MadeFile[];
  /** To retry them, run the job again with these ids as its `only`. */
  readonly failed: readonly FailedRecord[];
  /** The ids of the records that do not meet the job's condition. */
  readonly skipped: readonly string[];
  /** The problems of the run as a whole, such as related records that the user may not view. */
  readonly problems: readonly Problem[];
  /**
   * What the user should know although nothing is wrong, such as that another file served as the
   * template.
   */
  readonly notes: readonly Cause[];
}
