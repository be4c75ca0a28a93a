/** What differs between kintone's desktop and mobile screens. */
export interface Device {
  readonly mobile: boolean;
  detailSlot(): HTMLElement | null;
  listSlot(): HTMLElement | null;
}
