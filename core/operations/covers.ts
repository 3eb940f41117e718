import type { Operation } from './operation.js';

export const coverOperations: readonly Operation[] = [];
