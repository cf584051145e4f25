export * from "../figures/period.js";
