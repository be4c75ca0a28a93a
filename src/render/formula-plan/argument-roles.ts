/**
 * What a function does with an argument, which decides what a reference into a loop becomes there.
 * - `list`: aggregates it, and takes more such arguments.
 * - `union`: aggregates it, and takes several areas only in brackets.
 * - `additive`: aggregates it alongside others, and its results for several areas add up.
 * - `paired`: the same, but its results do not add up.
 * - `range`: searches it.
 * - `each`: works on each cell, so the function round it decides.
 * - `value`: wants one value.
 */
export type Role = 'list' | 'union' | 'additive' | 'paired' | 'range' | 'each' | 'value';

const names = (list: string): string[] => list.split(/\s+/);

const OF_NUMBERS = names(`SUM PRODUCT AVERAGE MAX MIN MEDIAN COUNT SUMSQ MODE MODE.SNGL GEOMEAN
  HARMEAN AVEDEV DEVSQ STDEV STDEV.S STDEV.P STDEVP VAR VAR.S VAR.P VARP
  KURT SKEW SKEW.P MODE.MULT`);

const OF_ONE_LIST =
  names(`LARGE SMALL PERCENTILE PERCENTILE.INC PERCENTILE.EXC QUARTILE QUARTILE.INC
  QUARTILE.EXC PERCENTRANK PERCENTRANK.INC PERCENTRANK.EXC TRIMMEAN FREQUENCY IRR MIRR`);
const OF_TWO_LISTS = names(`CORREL PEARSON RSQ SLOPE INTERCEPT STEYX COVAR COVARIANCE.P COVARIANCE.S
  SUMX2MY2 SUMX2PY2 SUMXMY2 XIRR`);
const ELEMENTWISE =
  names(`IF IFERROR IFNA NOT ROUND ROUNDUP ROUNDDOWN INT TRUNC ABS MOD SIGN CEILING
  FLOOR MROUND POWER SQRT LEN LENB LEFT RIGHT MID TRIM UPPER LOWER SUBSTITUTE FIND SEARCH EXACT TEXT
  VALUE YEAR MONTH DAY WEEKDAY HOUR MINUTE ISNUMBER ISTEXT ISBLANK ISERROR ISNA ISERR ISLOGICAL ISNONTEXT
  CEILING.MATH CEILING.PRECISE FLOOR.MATH FLOOR.PRECISE EVEN ODD EXP LN LOG LOG10 DATE TIME SECOND DAYS
  DATEDIF DATEVALUE TIMEVALUE NUMBERVALUE LEFTB RIGHTB MIDB ASC DBCS JIS PROPER CLEAN REPLACE REPT
  CONCATENATE FIXED DOLLAR CODE UNICODE CHOOSE IFS SWITCH ROW`);

type Roles = (index: number) => Role;

const all =
  (role: Role): Roles =>
  () =>
    role;
const only =
  (role: Role, ...indexes: number[]): Roles =>
  (index) =>
    indexes.includes(index) ? role : 'value';
const from =
  (first: number): Roles =>
  (index) =>
    index >= first ? 'list' : 'value';
const withCriteria =
  (role: Role): Roles =>
  (index) =>
    index === 0 || index % 2 === 1 ? role : 'each';

const GROUPS: readonly (readonly [readonly string[], Roles])[] = [
  [
    [...OF_NUMBERS, ...names('COUNTA AVERAGEA MAXA MINA STDEVA STDEVPA VARA VARPA GCD LCM CONCAT')],
    all('list'),
  ],
  [['SUBTOTAL', 'NPV'], from(1)],
  [['AGGREGATE', 'TEXTJOIN'], from(2)],
  [OF_ONE_LIST, only('union', 0)],
  [OF_TWO_LISTS, only('paired', 0, 1)],
  [names('FORECAST FORECAST.LINEAR XNPV'), only('paired', 1, 2)],
  [names('RANK RANK.EQ RANK.AVG'), only('union', 1)],
  [names('SUMPRODUCT COUNTBLANK ROWS'), all('additive')],
  [['SUMIF', 'COUNTIF'], (index) => (index === 1 ? 'each' : 'additive')],
  [['SUMIFS'], withCriteria('additive')],
  [['COUNTIFS'], (index) => (index % 2 === 0 ? 'additive' : 'each')],
  [['AVERAGEIF'], only('paired', 0, 2)],
  [names('AVERAGEIFS MAXIFS MINIFS'), withCriteria('paired')],
  [names('VLOOKUP MATCH XMATCH'), only('range', 1)],
  [['LOOKUP', 'XLOOKUP'], only('range', 1, 2)],
  [['INDEX'], only('range', 0)],
  [names('SORT UNIQUE TRANSPOSE'), only('paired', 0)],
  [['FILTER', 'SORTBY'], only('paired', 0, 1)],
  [ELEMENTWISE, all('each')],
];

const ROLES = new Map(
  GROUPS.flatMap(([group, roles]) => group.map((name) => [name, roles] as const)),
);

/**
 * These functions take one value as readily as many, so only a reference that is written as a range
 * means every copy.
 */
const OF_RANGES: ReadonlyMap<string, Role> = new Map([
  ...names('AND OR XOR VSTACK').map((name) => [name, 'list'] as const),
  ...names(`TAKE DROP EXPAND HSTACK TOCOL TOROW CHOOSEROWS CHOOSECOLS WRAPROWS WRAPCOLS MMULT BYROW
    BYCOL MAP REDUCE SCAN GROUPBY PIVOTBY ARRAYTOTEXT TREND GROWTH LINEST`).map(
    (name) => [name, 'paired'] as const,
  ),
]);

export function roleOfRange(name: string): Role | undefined {
  return OF_RANGES.get(name);
}

/** Plain brackets have no name. With commas in them they are a union. */
export function roleOf(name: string, index: number, argumentCount: number): Role {
  if (name === '') return argumentCount > 1 ? 'list' : 'each';
  return ROLES.get(name)?.(index) ?? 'value';
}

export function ignoresText(name: string): boolean {
  return OF_NUMBERS.includes(name);
}

/**
 * Tells which argument SUMIF or a similar function sums. Rows that are blank there count for
 * nothing.
 */
export function summedArgument(name: string, argumentCount: number): number | undefined {
  if (/^(SUM|AVERAGE)IF$/.test(name)) return argumentCount > 2 ? 2 : 0;
  return /^(SUM|AVERAGE|MAX|MIN)IFS$/.test(name) ? 0 : undefined;
}
