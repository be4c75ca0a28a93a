import { decimal } from '../../../src/expression/decimal.ts';
import { at, cases, environmentWith, fails, OUT_OF_RANGE, run } from '../support.ts';

const numbers = (...values: (number | null)[]) =>
  values.map((each) => (each === null ? null : decimal(each)));

const table = environmentWith({
  kind: ['Desk', 'pen', 'DESK', '', 'a*b'],
  code: ['001', '1', '10', 'x', ''],
  price: numbers(1, 2, 4, 8, 16),
  stock: numbers(0, null, 5, -1, 10),
  day: [at('2026-04-01'), at('2026-04-30'), null, at('2026-05-01'), at('2026-04-01')],
  colours: [['red', 'blue'], [], ['blue'], ['red'], []],
  hours: [at('8:00'), at('9:30'), null, at('10:00'), at('0:15')],
  short: numbers(1),
  blank: null,
});

cases(
  'criteria',
  {
    'SUMIF(kind, "desk", price)': 5,
    'SUMIF(kind, "<>desk", price)': 26,
    'SUMIF(kind, "", price)': 8,
    'SUMIF(kind, "=", price)': 8,
    'SUMIF(kind, "<>", price)': 23,
    'SUMIF(kind, "*", price)': 23,
    'SUMIF(kind, "?e*", price)': 7,
    'SUMIF(kind, "a~*b", price)': 16,
    'SUMIF(kind, "*~?", price)': 0,
    'SUMIF(kind, ">e", price)': 2,
    'SUMIF(code, "1", price)': 2,
    'SUMIF(code, 1, price)': 3,
    'SUMIF(code, ">5", price)': 4,
    'SUMIF(stock, 0, price)': 1,
    'SUMIF(stock, blank, price)': 2,
    'SUMIF(stock, "<=0", price)': 9,
    'SUMIF(stock, "＞＝５", price)': 20,
    'SUMIF(stock, "<>0", price)': 30,
    'SUMIF(price, ">4")': 24,
    'SUMIF(day, "2026/4/1", price)': 17,
    'SUMIF(day, DATE(2026, 4, 30), price)': 2,
    'SUMIF(day, "<=" & EOMONTH("2026-04-10"), price)': 19,
    'SUMIF(day, ">" & DATE(2026, 4, 1), price)': 10,
    'SUMIF(colours, "red", price)': 9,
    'SUMIF(colours, "", price)': 18,
    'SUMIF(kind, "desk", hours)': { time: '08:00' },
    'SUMIFS(price, kind, "desk", stock, ">0")': 4,
    'COUNTIF(colours, "blue")': 2,
    'COUNTIFS(day, ">=2026-04-01", day, "<2026-05-01")': 3,
    'SUMIF(kind, "desk", short)': fails('lists-differ'),
    'COUNTIFS(kind, "x", short, 1)': fails('lists-differ'),
    'SUMIFS(price, kind, "desk", stock)': fails('argument-count'),
    'SUMIF(price, 1, kind)': fails('not-a-number'),
    [`COUNTIF(REPT("a", 500), "${'*a'.repeat(40)}b")`]: 0,
  },
  table,
);

cases(
  'XLOOKUP',
  {
    'XLOOKUP("desk", kind, price)': 1,
    'XLOOKUP("desk", kind, price, "", 0, -1)': 4,
    'XLOOKUP("d*", kind, price)': null,
    'XLOOKUP("p*", kind, price, "", 2)': 2,
    'XLOOKUP("none", kind, price, "-")': '-',
    'XLOOKUP(DATEVALUE("2026-05-01"), day, hours)': { time: '10:00' },
    'XLOOKUP(7, stock, price, "", -1)': 4,
    'XLOOKUP(7, stock, price, "", 1)': 16,
    'XLOOKUP(11, stock, price, "-", 1)': '-',
    'XLOOKUP(1, price, short)': fails('lists-differ'),
    'XLOOKUP(1, price, price, "", 0, 0)': fails('unknown-choice'),
  },
  table,
);

cases(
  'lists to loop over',
  {
    'UNIQUE(kind)': ['Desk', 'pen', '', 'a*b'],
    'UNIQUE(colours)': ['red', 'blue'],
    'SEQUENCE(0)': [],
    'SEQUENCE(3, 1, 0, 0.1)': [0, 0.1, 0.2],
    'SEQUENCE(-1)': OUT_OF_RANGE,
    'SEQUENCE(1000, 1000)': OUT_OF_RANGE,
    'DATERANGE("2026-12-31 23:00", "2027-01-01 01:00")': [
      { date: '2026-12-31' },
      { date: '2027-01-01' },
    ],
    'DATERANGE("2026-04-02", "2026-04-01")': fails('end-before-start'),
    'DATERANGE("1026-04-01", "2026-04-01")': fails('span-too-long'),
    'ISHOLIDAY("2026-09-22")': true,
    'ISHOLIDAY("2026-04-05")': false,
    'ISHOLIDAY(blank)': null,
    'KANSUJI("見本タワー１０ー2ー3 4F")': '見本タワー一〇－二－三 四F',
  },
  table,
);

test('a long list gives the same answers before and after it is indexed', () => {
  const kinds = ['001', '1', 'A', 'a', '2026-04-01', ''];
  const environment = environmentWith({
    kind: Array.from({ length: 60 }, (_, index) => kinds[index % 6]!),
  });
  const counts = () =>
    ['"1"', '1', '"A"', 'DATEVALUE("2026/4/1")', '""', '"b"'].map((sought) =>
      run(`COUNTIF(kind, ${sought})`, environment),
    );
  expect([counts(), counts()]).toEqual(Array(2).fill([10, 20, 20, 10, 10, 0]));
});
