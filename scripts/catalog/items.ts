// Item names, and what tells a component from a finished item.

import { type Item, constants, withoutCacheBuster } from "../lib/constants.ts";

export function items(folder?: string): object[] {
  const all = Object.entries(constants<Record<string, Item>>("items", folder)).filter(([, item]) => item.dname);
  return all.map(([key, item]) => {
    const upgrades = all.filter(([, other]) => other.components?.includes(key)).map(([, other]) => other.id);
    return {
      id: item.id,
      key,
      name: item.dname,
      cost: item.cost || undefined,
      img: withoutCacheBuster(item.img),
      assembled: item.created || undefined,
      ability: Boolean(item.abilities?.length) || undefined,
      upgrades: upgrades.length > 0 ? upgrades : undefined,
    };
  });
}
