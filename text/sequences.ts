export const total = (values: readonly number[]): number =>
  values.reduce((sum, value) => sum + value, 0);

const goldenRatio = (Math.sqrt(5) - 1) / 2;

/** The nth of a sequence between 0 and 1 that spreads evenly, however few are taken. */
export const scattered = (n: number): number => (n * goldenRatio) % 1;
