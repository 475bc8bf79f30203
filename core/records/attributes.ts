import type { Role } from '../types.js';
import type { Attribute } from './collection.js';
import { align, isPart, type Field, type Layout } from './layout.js';

const isAttribute = ({ role, name, standsInFor }: Field) =>
  !/url|image|summary|content|headings|sections/.test(role ?? standsInFor?.role ?? '') &&
  name[0] !== '_';

export function attributesOf(layouts: Layout[]): Attribute[] {
  return align(layouts, isAttribute).map((aligned) => {
    const { name, role, keys } = aligned.find(Boolean)!;
    // People know a field by its key, where it has just one.
    const key = role && layouts.length === 1 && keys.length === 1 ? keys[0].name : name;
    return { name: role === 'title' || isPart(key) ? name : key, role: role as Role | undefined };
  });
}
