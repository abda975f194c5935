/** A number on screen, which Share offers as the right value of an exercise. */
export interface Figure {
  label: string;
  /** Undefined while it is not known. A time is in seconds, and a share from 0 to 1. */
  value: number | undefined;
  kind: 'time' | 'share' | 'pickers' | 'staff hours';
}

/** A view with figures beyond the means. */
export interface HasFigures {
  readonly figures: Figure[];
}
