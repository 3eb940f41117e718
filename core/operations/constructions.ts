import type { Operation } from './operation.js';

export const constructionOperations: readonly Operation[] = [];
