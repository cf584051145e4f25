/** The library's public surface. */
export { type ErrorCode, type Place, type Problem, RatemakeError } from "./errors.js";
export { Figure } from "./figures/figure.js";
