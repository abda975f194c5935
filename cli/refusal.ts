/** Why no row can be solved: something is wrong with the options, the file or its header. */
export class Refusal extends Error {}
