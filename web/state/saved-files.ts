// Which imports a reload would not lose. Undo brings a file back, but does not unsave it.
import type { OrderFile } from './state.ts';

const saved = new WeakSet<OrderFile['fit']>();

export const markSaved = ({ fit }: OrderFile): void => void saved.add(fit);

export const isSaved = ({ fit }: OrderFile): boolean => saved.has(fit);
