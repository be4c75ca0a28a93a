/**
 * Makes the command for a line's tax rate. The forms tax only 10 and 8, so any other rate is
 * reported.
 */
function rateCommand(alsoAccepted: readonly string[]): string {
  const accepted = ['税率 == 10', '税率 == 8', '金額 == 0', ...alsoAccepted].join(', ');
  const ja =
    '"この帳票が計算できる税率は 10 と 8 です。この行の税率は「" & 税率 & "」で、合計が正しくなりません。"';
  const en = `"This form works out tax at 10 or 8. This line's rate is [" & 税率 & "], so the total is wrong."`;
  return `\${IF(OR(${accepted}), 税率, ERROR(${ja}, ${en}))}`;
}

/**
 * The invoice also accepts a rate of 0, because such a line is in its subtotal and rightly has no
 * tax.
 */
export const INVOICE_RATE = rateCommand(['AND(NOT(ISBLANK(税率)), 税率 == 0)']);

/**
 * The closing invoice adds up only the two rates, so it refuses a line at 0, which it would leave
 * out.
 */
export const CLOSING_RATE = rateCommand([]);
