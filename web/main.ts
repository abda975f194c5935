import './element/calculator.ts';
