/** Words for a step inside a method. A workbook gives a named step a working cell, and labels it with them. */
import type { Figure } from "../figures/figure.js";

export interface StepName {
  readonly words: string;
  /** A figure whose keys tell this step from the others of the same name. */
  readonly about?: Figure;
}

const names = new WeakMap<Figure, StepName>();

/** Gives back the figure. */
export function namedStep(words: string, figure: Figure, about?: Figure): Figure {
  if (figure.origin && !names.has(figure)) names.set(figure, { words, about });
  return figure;
}

export function nameOfStep(figure: Figure): StepName | undefined {
  return names.get(figure);
}
