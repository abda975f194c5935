// First, so that the worker starts as early as it can.
import './worker/start-worker.ts';
import './element/calculator.ts';
