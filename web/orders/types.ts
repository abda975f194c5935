import type { Demand, OrderSize } from '../../wasm/api/scenario.ts';

export const usualHours = 8;

export const roles = ['order', 'item', 'quantity', 'location', 'date', 'time'] as const;
/** What a column holds. */
export type Role = (typeof roles)[number];

/** A column's name, or its index from 0. Null says that the file has no such column. */
export type ColumnChoice = string | number | null;

export type DateOrder = 'day-first' | 'month-first' | 'year-first';

export interface FitOptions extends Partial<Record<`${Role}Column`, ColumnChoice>> {
  /** For messages. The kind of file is read from its contents. */
  fileName?: string;
  /** Working hours a day. Default 8. */
  hoursPerDay?: number;
  /** The name of a workbook's sheet. */
  sheet?: string;
  /** An aisle or sequence column that gives the route, instead of the locations. */
  routeColumn?: ColumnChoice;
  /** The route runs from the last location to the first. */
  reverse?: boolean;
  /** Without locations, make zones A, B and C from item popularity. Default true. */
  abcClasses?: boolean;
  dateOrder?: DateOrder;
  /** Rows without an order number belong to the order above them, or are left out. */
  blankOrders?: 'fill' | 'skip';
  /** Leave out orders of more lines than the solver supports. */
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
