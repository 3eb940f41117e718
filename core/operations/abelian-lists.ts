import type { Operation } from './operation.js';

export const abelianListOperations: readonly Operation[] = [];
