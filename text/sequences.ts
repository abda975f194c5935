export const total = (values: readonly number[]): number =>
  values.reduce((sum, value) => sum + value, 0);

/** Whether the list has entries, and at least this share of them pass the test. */
export const mostly = <Each>(list: Each[], test: (each: Each) => boolean, share: number): boolean =>
  list.length > 0 && list.filter(test).length >= share * list.length;

const goldenRatio = (Math.sqrt(5) - 1) / 2;

/** The nth of a sequence between 0 and 1 that spreads evenly, however few are taken. */
export const scattered = (n: number): number => (n * goldenRatio) % 1;
