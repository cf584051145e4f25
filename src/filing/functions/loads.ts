import type { FunctionDefinition } from "./define.js";

export const LOADS: FunctionDefinition[] = [];
