/** Lets a filing name a manual and a book. The code that rates them is loaded only for a filing that does. */
import { installRatingReader } from "../../filing/source/rating.js";

export function installRating(): void {
  installRatingReader(async (...args) => (await import("./read.js")).readRating(...args));
}
