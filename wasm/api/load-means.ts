import * as means from '#engine/means';
import { loadEngine } from './engine.ts';
import { meanMethods, type MeanSolver } from './methods.ts';

/** Starts a solver of the means alone, which is far smaller and gives the same numbers. */
export const loadMeanSolver = async (): Promise<MeanSolver> => meanMethods(await loadEngine(means));
