import type { View } from '../state/state.ts';

export interface Sentence {
  text: string;
  isStale?: boolean;
}

/** A view's answer to its own question, which the page shows on top. */
export interface Headline {
  view: View;
  main: Sentence;
  detail: Sentence;
  /** Given by a view with figures of its own, which then stand in place of the formula's times. */
  assumptions?: string[];
}

export class HeadlineChange extends Event {
  static readonly type = 'headline-change';
  readonly headline: Headline | undefined;

  constructor(headline: Headline | undefined) {
    super(HeadlineChange.type, { bubbles: true });
    this.headline = headline;
  }
}
