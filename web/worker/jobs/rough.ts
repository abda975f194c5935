/** A first answer at this error of the cdf comes about ten times as fast as the fine one. */
export const roughTolerance = 3e-3;

/** For a percentile, whose error must stay small beside the share of orders beyond it. */
export const roughFor = (level: number): number => Math.min(roughTolerance, (1 - level) / 15);
