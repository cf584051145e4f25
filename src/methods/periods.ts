export { ageAt, valuedIn } from "./valuation.js";
