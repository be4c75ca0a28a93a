import { RIGHTS_SHEET } from '../../messages/workbooks/design-layout.ts';
import { cause, type Cause } from '../../problems/cause.ts';

export const noApps = (): Cause =>
  cause('no-apps', RIGHTS_SHEET.noAppWasChosenForDocument, RIGHTS_SHEET.chooseAtLeastOneApp);
