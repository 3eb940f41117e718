import type { Operation } from './operation.js';

export const builtInOperations: readonly Operation[] = [];
