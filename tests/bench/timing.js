export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The median time in ms. Each run gets its number, so that it can avoid every cache. */
export function time(runs, action) {
  return median(
    Array.from({ length: runs }, (_, run) => {
      const start = performance.now();
      action(run);
      return performance.now() - start;
    }),
  );
}
