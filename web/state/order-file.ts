import type { Fit, FitOptions } from '#orders/contract/types.ts';

/** A file of order lines, with the user's choices on how to read it. */
export interface ChosenFile {
  name: string;
  bytes: Uint8Array;
  options: FitOptions;
}

/** The file that was imported. It stays in this page's memory: no link or saved file holds it. */
export interface OrderFile extends ChosenFile {
  fit: Fit;
  /** The order rate that was applied, if it is not the fit's. */
  ordersPerHour?: number;
}
