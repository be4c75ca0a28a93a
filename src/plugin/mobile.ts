import { startPlugin } from './start.ts';

startPlugin({
  mobile: true,
  detailSlot: () => kintone.mobile.app.getHeaderSpaceElement(),
  listSlot: () => kintone.mobile.app.getHeaderSpaceElement(),
});
