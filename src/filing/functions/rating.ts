import type { FunctionDefinition } from "./define.js";

export const RATING: FunctionDefinition[] = [];
