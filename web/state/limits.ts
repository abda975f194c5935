/** The solver's limits, for code that must stay within them before it can ask. */
export const limits = {
  lines: 2000,
  /** Zones, heights, or rows of a table. */
  parts: 2000,
  pickers: 100_000,
  ordersPerHour: 1e21,
  shortestTime: 1e-12,
  longestTime: 1e12,
  level: 0.9999,
};

/** In characters. The solver has no use for names, so this limit is the page's. */
export const longestName = 500;
