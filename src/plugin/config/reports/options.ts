import { DESTINATIONS } from '../../../messages/settings-screen/names.ts';
import type { ReportButton } from '../../settings/schema.ts';

export function destinationsOf({ download, saveTo }: ReportButton): (keyof typeof DESTINATIONS)[] {
  return (['download', 'save'] as const).filter((each) => (each === 'save' ? saveTo : download));
}
