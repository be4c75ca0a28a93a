/** The command for a line's rate. The forms tax only 10 and 8, so any other rate must not pass in silence. */
function rateCommand(alsoAccepted: readonly string[]): string {
  const accepted = ['税率 == 10', '税率 == 8', '金額 == 0', ...alsoAccepted].join(', ');
  const ja =
    '"この帳票が計算できる税率は 10 と 8 です。この行の税率は「" & 税率 & "」で、合計が正しくなりません。"';
  const en = `"This form works out tax at 10 or 8. This line's rate is [" & 税率 & "], so the total is wrong."`;
  return `\${IF(OR(${accepted}), 税率, ERROR(${ja}, ${en}))}`;
}

/** A line at 0 is in the subtotal, and rightly has no tax. */
export const INVOICE_RATE = rateCommand(['AND(NOT(ISBLANK(税率)), 税率 == 0)']);

/** Its total is that of the two rates, so a line at 0 would be left out of it. */
export const CLOSING_RATE = rateCommand([]);
