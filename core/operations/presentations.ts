import type { Operation } from './operation.js';

export const presentationOperations: readonly Operation[] = [];
