// The shares of orders whose percentiles the page shows.

export const headlineLevel = 0.95;

export const tableLevels = [0.5, 0.8, 0.9, headlineLevel, 0.99];
