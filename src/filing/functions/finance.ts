import type { FunctionDefinition } from "./define.js";

export const FINANCE: FunctionDefinition[] = [];
