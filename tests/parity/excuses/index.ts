import type { DeclaredExcuse } from './excuse.js';

export const EXCUSES = Object.values(
  import.meta.glob<DeclaredExcuse[]>('./*.excuses.ts', { eager: true, import: 'default' }),
).flat();

export function excusesFor(method: string): DeclaredExcuse[] {
  return EXCUSES.filter(({ methods }) => methods === 'all' || methods.includes(method));
}
