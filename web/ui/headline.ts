import type { View } from '../state/state.ts';

/** A scenario's figures beside the present one's, each with its difference. */
export interface Comparison {
  columns: string[];
  /** The pins, and then the present scenario. A text stands for all of a row's figures. */
  rows: (string | { figure: string; difference?: string }[])[];
  isStale: boolean;
}

export interface Sentence {
  text: string;
  isStale?: boolean;
}

/** A view's answer to its own question, which the page shows on top. */
export interface Headline {
  view: View;
  main: Sentence;
  detail: Sentence;
  /** True if it rests on the simulated day, so that the formula's times would not go with it. */
  isSimulated?: boolean;
  pins?: Comparison;
}

export class HeadlineChange extends Event {
  static readonly type = 'headline-change';
  readonly headline: Headline | undefined;

  constructor(headline: Headline | undefined) {
    super(HeadlineChange.type, { bubbles: true });
    this.headline = headline;
  }
}
