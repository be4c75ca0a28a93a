import { describeInBrowser } from '../../support/browser.ts';
import { office, ORDERS, rowsIn, SAVE } from './office.ts';

const NAME = 'アオバ商事.xlsx';

/** Each tap on Share meets the next of the `outcomes`: the name of an error, or none. */
async function pressedInApp(button: object, outcomes?: string[]) {
  const seen = await office({ mobile: true, inApp: true, buttons: [button] });
  if (outcomes) {
    await seen.page.addInitScript((errors) => {
      navigator.canShare = () => true;
      navigator.share = async (data) => {
        const error = navigator.userActivation.isActive ? errors.shift() : 'NotAllowedError';
        if (error) throw new DOMException('', error);
        (window as any).shared = data!.files![0];
      };
    }, outcomes);
  }
  await seen.open.detail(ORDERS, 1);
  await seen.press();
  await seen.said(`"${NAME}" is ready.`);
  return seen;
}

describeInBrowser("in kintone's mobile app", () => {
  test('a download is claimed only when the user says that it came', async () => {
    const { dialog, said, answer, downloads } = await pressedInApp({});
    expect(await dialog.innerText()).not.toMatch(/Downloaded|Share/);
    await answer('Download');
    await answer('No');
    expect(await said('has not been downloaded')).toMatch(/Safari or Chrome[^]*administrator/);
    expect(downloads).toEqual([]);
    await answer('Download');
    await answer('Yes');
    await said(`Downloaded "${NAME}"`);
  });

  test('the share sheet gets the file, after being dismissed and after failing', async () => {
    const { page, said, answer } = await pressedInApp({}, ['AbortError', 'DataError']);
    await answer('Share or keep');
    expect(await said('is ready')).not.toContain('could not');
    await answer('Share or keep');
    await said('could not be shared');
    await answer('Share or keep');
    expect(await said(`Passed "${NAME}"`)).not.toContain('Downloaded');
    const { name, bytes } = await page.evaluate(async () => {
      const file: File = (window as any).shared;
      return { name: file.name, bytes: [...new Uint8Array(await file.arrayBuffer())] };
    });
    expect([name, await rowsIn(Uint8Array.from(bytes))]).toEqual([NAME, [['アオバ商事', 300]]]);
  });

  test('a button that also saves has saved, whatever becomes of the download', async () => {
    const { said, answer, fileNames } = await pressedInApp({ ...SAVE, download: true });
    await said('from its attachment field');
    await answer('Cancel');
    expect(await said(`Saved "${NAME}"`)).not.toContain('Downloaded');
    expect(fileNames(1)).toEqual(['note.txt', NAME]);
  });
});
