import { startPlugin } from './start.ts';

startPlugin({
  mobile: false,
  detailSlot: () => kintone.app.record.getHeaderMenuSpaceElement(),
  listSlot: () => kintone.app.getHeaderMenuSpaceElement(),
});
