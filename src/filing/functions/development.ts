import type { FunctionDefinition } from "./define.js";

export const DEVELOPMENT: FunctionDefinition[] = [];
