import type { Demand, OrderSize } from '../../wasm/api/scenario.ts'; // a path, since packaged types have no aliases

export const usualHours = 8;

export const roles = ['order', 'item', 'quantity', 'location', 'date', 'time'] as const;
/** What a column holds. */
export type Role = (typeof roles)[number];

/** A column's name, or its index from 0. Null says that the file has no such column. */
export type ColumnChoice = string | number | null;

export type DateOrder = 'day-first' | 'month-first' | 'year-first';

/** `orderColumn`, `itemColumn` and so on name the column of each role. By default it is guessed. */
export interface FitOptions extends Partial<Record<`${Role}Column`, ColumnChoice>> {
  /** For messages. The kind of file is read from its contents. */
  fileName?: string;
  /** Working hours a day, from 0.01 to 24. Default 8. */
  hoursPerDay?: number;
  /** The name of a workbook's sheet. Default: the one whose header looks most like order lines. */
  sheet?: string;
  /** An aisle or sequence column that gives the route. Default: the locations. */
  routeColumn?: ColumnChoice;
  /** The route runs from the last location to the first. Default false. */
  reverse?: boolean;
  /** Without locations, make zones A, B and C from item popularity. Default true. */
  abcClasses?: boolean;
  /** How to read a date such as 01/02/03. Default: the order under which most dates are real. */
  dateOrder?: DateOrder;
  /**
   * Rows without an order number belong to the order above them (`fill`), or are left out (`skip`).
   * By default a few are left out, and many get a question.
   */
  blankOrders?: 'fill' | 'skip';
  /** Leaves out orders of more lines than the solver supports. By default they get a question. */
  largeOrders?: 'skip';
}

export interface Summary {
  lines: number;
  orders: number;
  meanLines: number;
  /** Distinct dates. */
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

export interface Fit {
  summary: Summary;
  orderSize: OrderSize;
  demand?: Demand;
  ordersPerHour?: number;
  arrivals?: Arrivals;
  /** The names of the columns that were used. */
  columns: Partial<Record<Role, string>>;
  /** Sentences on what was assumed, left out or looks odd. */
  notes: string[];
}
