/** The same member, by its path before version 3. */
export * from './index.ts';
