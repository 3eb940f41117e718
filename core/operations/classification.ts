import type { Operation } from './operation.js';

export const classificationOperations: readonly Operation[] = [];
