// webpack turns each of these into a data URL, since a plugin can load no file of its own later.
const WORKBOOKS: Readonly<Record<string, URL>> = {
  invoice: new URL('../../../../examples/invoice.xlsx', import.meta.url),
  'delivery-note': new URL('../../../../examples/delivery-note.xlsx', import.meta.url),
  'closing-invoice': new URL('../../../../examples/closing-invoice.xlsx', import.meta.url),
  'photo-report': new URL('../../../../examples/photo-report.xlsx', import.meta.url),
  'approval-form': new URL('../../../../examples/approval-form.xlsx', import.meta.url),
  'address-labels': new URL('../../../../examples/address-labels.xlsx', import.meta.url),
  'customer-sheets': new URL('../../../../examples/customer-sheets.xlsx', import.meta.url),
  'sales-list': new URL('../../../../examples/sales-list.xlsx', import.meta.url),
  'sales-cross-tab': new URL('../../../../examples/sales-cross-tab.xlsx', import.meta.url),
  attendance: new URL('../../../../examples/attendance.xlsx', import.meta.url),
};

export function exampleWorkbook(name: string): Uint8Array {
  const [, base64 = ''] = WORKBOOKS[name]?.href.split(',') ?? [];
  return Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
}
