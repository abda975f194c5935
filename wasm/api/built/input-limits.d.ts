/** What the core's `inputLimits()` returns. The build writes this module. */
declare const limits: typeof import('../scenario.ts').inputLimits;
export default limits;
