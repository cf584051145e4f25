import type { FunctionDefinition } from "./define.js";

export const ON_LEVEL: FunctionDefinition[] = [];
