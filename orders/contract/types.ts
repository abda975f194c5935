import type { Demand, OrderSize } from '../../wasm/api/scenario.ts'; // a path, since packaged types have no aliases

/** As the option `sheet` or `entry`: all tables with the same header. No sheet can have this name. */
export const allTables = '*';

/** What a text file may be in, if it is no Unicode. */
export const codePages = {
  'windows-1252': 'Western European',
  'windows-1250': 'Central European',
  'iso-8859-2': 'Central European, ISO',
  'windows-1251': 'Cyrillic',
  'koi8-r': 'Cyrillic, KOI8',
  ibm866: 'Cyrillic, DOS',
  gb18030: 'Chinese, simplified',
  big5: 'Chinese, traditional',
  shift_jis: 'Japanese',
  'euc-jp': 'Japanese, EUC',
  'euc-kr': 'Korean',
} as const;
export type CodePage = keyof typeof codePages;

export const roles = ['order', 'item', 'quantity', 'location', 'date', 'time'] as const;
/** What a column holds. */
export type Role = (typeof roles)[number];

/** A column's name, or its index from 0. Null says that the file has no such column. */
export type ColumnChoice = string | number | null;

export type DateOrder = 'day-first' | 'month-first' | 'year-first';

/** One of several files that belong together, such as a table of orders and one of their lines. */
export interface NamedBytes {
  name: string;
  bytes: Uint8Array;
}

/** Rows that hold one of these values in this column are no picks of this warehouse. */
export interface RowFilter {
  column: string | number;
  /** An empty cell is `''`. */
  values: string[];
}

/** `orderColumn`, `itemColumn` and so on name the column of each role. By default it is guessed. */
export interface FitOptions extends Partial<Record<`${Role}Column`, ColumnChoice>> {
  /** For messages. The kind of file is read from its contents. */
  fileName?: string;
  /** Working hours a day, from 0.01 to 24. `auto` takes them from the file's times. Default 8. */
  hoursPerDay?: number | 'auto';
  /** Also returns the orders themselves, for `simulateDay`. Default false. */
  history?: boolean;
  /** Of several files, or of those in a zip, the one with the order lines, or `*`. Default: as for `sheet`. */
  entry?: string;
  /**
   * The name of a workbook's sheet, or `*` for all with the same header. Default: those whose header
   * looks most like order lines.
   */
  sheet?: string;
  /**
   * The sheet or file with one row per order, which is joined to the lines. Null joins none.
   * By default it is looked for.
   */
  orderTable?: string | null;
  /** Of a text file. By default it is detected. */
  encoding?: CodePage | 'utf-8';
  /** A row is one line of an order, or a whole basket of items. By default that is detected. */
  layout?: 'lines' | 'baskets';
  /** An aisle or sequence column that gives the route. Default: the locations. */
  routeColumn?: ColumnChoice;
  /** The route runs from the last location to the first. Default false. */
  reverse?: boolean;
  /** Without locations, make zones A, B and C from item popularity. Default true. */
  abcClasses?: boolean;
  /** How to read a date such as 01/02/03. Default: the order under which most dates are real. */
  dateOrder?: DateOrder;
  /** The word that marks the afternoon, if it is not known. Null skips what cannot be read in a time. */
  afternoon?: string | null;
  /** Takes the times to be in UTC, and moves them to this zone, such as `America/Los_Angeles`. */
  timeZone?: string;
  /**
   * By default, rows are left out that look cancelled, shipped by a marketplace, or like goods
   * coming in. An empty list keeps them all.
   */
  leaveOut?: RowFilter[];
  /** Whether a number means the same order on another day, or in another shop. By default that is detected. */
  orderNumbers?: 'unique' | 'reused';
  /**
   * Rows without an order number belong to the order above them (`fill`), or are left out (`skip`).
   * By default they are filled if they lack the order's other cells too. Otherwise a few are left
   * out, and many get a question.
   */
  blankOrders?: 'fill' | 'skip';
  /** Leaves out orders of more lines than the solver supports. By default they get a question. */
  largeOrders?: 'skip';
}

/** The options that decide what the table is. The others only change what is made of it. */
export const readingOptions = ['entry', 'sheet', 'orderTable', 'encoding', 'layout'] as const;

/** Why a row became no line. docs/order-files.md explains each. */
export type Reason =
  | 'title'
  | 'total'
  | 'heading'
  | 'noPartner'
  | 'noOrder'
  | 'filter'
  | 'quantity'
  | 'noItem'
  | 'repeat'
  | 'largeOrder';

export interface LeftOut {
  reason: Reason;
  rows: number;
  /** The filled cells of the first such row. */
  example: string;
  /** The sentence that says so, which is among the notes too. */
  note: string;
}

/** `read` is `used` plus all that is left out. In a file of baskets, each item counts as a row. */
export interface RowAccount {
  /** All rows that hold anything, apart from the header. */
  read: number;
  /** Each became a line. */
  used: number;
  leftOut: LeftOut[];
}

export interface Summary {
  lines: number;
  orders: number;
  meanLines: number;
  /** Working days: a night shift is one, and a day with only stray orders is none. */
  days?: number;
  /** Rows with a quantity of 0 or less. */
  droppedRows: number;
  /** Rows that repeat an order, item and location. */
  mergedRows: number;
}

/** What times of day add. */
export interface Arrivals {
  /** The clock hours in which 99 % of orders arrive. */
  suggestedHours: number;
  /** From 0 to 23, and its mean number of orders. */
  busiestHour: number;
  busiestOrdersPerHour: number;
  /** Far burstier than a Poisson stream. */
  isBursty: boolean;
}

/** The orders that have a date, in the file's order. It is a `History` for `simulateDay`. */
export interface OrderHistory {
  /** Per order: seconds since 1970-01-01 00:00, as the clock on the wall read. */
  arrivals: Float64Array;
  /** Per order: its lines. */
  sizes: Uint32Array;
  /** Per line, order by order: its place in the fitted `demand`, from 0 to 1. */
  places?: Float64Array;
  /** False if the file has dates only. */
  timed: boolean;
  /** The days that the fit counts as worked: the dates of their openings, in days since 1970. */
  workingDays: number[];
}

/** What the option `history` adds, as far as the file allows. */
export interface HistoryFit {
  /** Needs dates. */
  history?: OrderHistory;
  /** The first and the last working day, as YYYY-MM-DD. */
  period?: { from: string; to: string };
  busiestDay?: { date: string; orders: number };
  /** Orders per working day in each of the 24 clock hours. Needs times of day. */
  profile?: number[];
  /** The shortest run of clock hours with 99 % of the orders. A night shift has 22 and 30. */
  opens?: number;
  closes?: number;
  /** The locations along the route. Each zone of `demand` holds as many as its length says. */
  locations?: string[];
  /** The same for the items, where the zones come from their popularity. */
  items?: string[];
}

export interface Fit extends HistoryFit {
  summary: Summary;
  rows: RowAccount;
  orderSize: OrderSize;
  demand?: Demand;
  /** The scenario's `together` that fits, to two decimals. Needs locations. 0 if chance explains them. */
  together?: number;
  ordersPerHour?: number;
  /** The working hours that `ordersPerHour` rests on. */
  hoursPerDay?: number;
  arrivals?: Arrivals;
  /** True if the file's times are in UTC. Without `timeZone`, all hours of the fit are too. */
  isUtc?: boolean;
  /** The zone that the times were moved to. */
  timeZone?: string;
  /** The names of the columns that were used. */
  columns: Partial<Record<Role, string>>;
  /** Sentences on what was assumed, left out or looks odd. */
  notes: string[];
}
