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
  /** Its `download` and `saveTo` are those that apply on this screen. */
  readonly button: ReportButton;
  readonly label: string;
  readonly mobile: boolean;
  readonly onList?: boolean;
  readonly environment: 'live' | 'test-environment' | 'trial';
  /** Whether a trigger began the run. It then ends silently if the user has nothing to decide. */
  readonly isAutomatic?: boolean;
  /**
   * This is called right after each attempt, since the page may be closed while the result is
   * shown.
   */
  readonly onResult?: (result: RunResult) => void;
  /** It is set once the user has pressed Back, after which the page may show another record. */
  readonly screenHasChanged?: boolean;
  readonly fontPack?: FileSource;
  /** The settings of the job that do not come from the button. */
  readonly job: Pick<
    Job,
    'appId' | 'format' | 'timeZone' | 'font' | 'filter' | 'form' | 'reservedFiles'
  >;
}

export interface ChosenDelivery {
  readonly download: boolean;
  readonly save: boolean;
}
