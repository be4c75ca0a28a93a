import type { Cause } from '../../problems/cause.ts';

/** Thrown when a chart cannot be drawn. The chart is then left out, with this notice. */
export class Undrawable extends Error {
  readonly notice: Cause;

  constructor(notice: Cause) {
    super(notice.reason.en);
    this.notice = notice;
  }
}
