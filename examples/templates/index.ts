import type { REPORTS } from '../reports.ts';
import { makeAddressLabels } from './address-labels.ts';
import { makeClosingInvoice } from './closing-invoice.ts';
import { makeApprovalForm } from './approval-form.ts';
import { makeAttendance } from './attendance.ts';
import { makeCustomerSheets } from './customer-sheets.ts';
import { makeDeliveryNote } from './delivery-note.ts';
import { makeInvoice } from './invoice.ts';
import { makePhotoReport } from './photo-report.ts';
import { makeSalesCrossTab } from './sales-cross-tab.ts';
import { makeSalesList } from './sales-list.ts';

export const TEMPLATES: Record<(typeof REPORTS)[number]['name'], () => Promise<Uint8Array>> = {
  invoice: makeInvoice,
  'photo-report': makePhotoReport,
  'customer-sheets': makeCustomerSheets,
  'delivery-note': makeDeliveryNote,
  'sales-list': makeSalesList,
  'sales-cross-tab': makeSalesCrossTab,
  attendance: makeAttendance,
  'address-labels': makeAddressLabels,
  'closing-invoice': makeClosingInvoice,
  'approval-form': makeApprovalForm,
};
