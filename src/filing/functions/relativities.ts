import type { FunctionDefinition } from "./define.js";

export const RELATIVITIES: FunctionDefinition[] = [];
