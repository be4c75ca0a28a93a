import type { FileSource, Format, Job } from '../../../jobs/job.ts';
import type { RunResult } from '../../../jobs/result.ts';
import type { Selection } from '../../../kintone/fetching/records.ts';
import type { ReportButton } from '../../settings/schema.ts';
import type { Dialog } from '../../ui/dialog.ts';

/** What the user has asked for. */
export interface RunRequest {
  readonly selection: Selection;
  readonly format: Format;
  /** The view's filter, for a template to show. Only a list has one. */
  readonly filter?: string;
  readonly isAutomatic?: boolean;
}

/** One press of a report button. */
export interface ButtonRun {
  readonly dialog: Dialog;
  /** With its `download` and `saveTo` as they apply here. */
  readonly button: ReportButton;
  readonly label: string;
  readonly mobile: boolean;
  readonly onList?: boolean;
  readonly environment: 'live' | 'test-environment' | 'trial';
  /** Begun by a trigger. It ends without a word where there is nothing to decide. */
  readonly isAutomatic?: boolean;
  /** Hears of each attempt at once, since the page may be closed while the result is shown. */
  readonly onResult?: (account: RunResult) => void;
  /** Set once the user has gone Back, so that the page may show another record. */
  readonly screenHasChanged?: boolean;
  readonly fontPack?: FileSource;
  /** What the button itself does not say. */
  readonly job: Pick<
    Job,
    'appId' | 'format' | 'timeZone' | 'font' | 'filter' | 'form' | 'reservedFiles'
  >;
}

export interface ChosenDelivery {
  readonly download: boolean;
  readonly save: boolean;
}
