import type { FunctionDefinition } from "./define.js";

export const INDICATION: FunctionDefinition[] = [];
