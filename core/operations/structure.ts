import type { Operation } from './operation.js';

export const structureOperations: readonly Operation[] = [];
