import type { Operation } from './operation.js';

export const abelianOperations: readonly Operation[] = [];
