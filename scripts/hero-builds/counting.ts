export function groupedBy<Member, Key>(members: Member[], keyOf: (member: Member) => Key): Map<Key, Member[]> {
  const groups = new Map<Key, Member[]>();
  for (const member of members) {
    const group = groups.get(keyOf(member)) ?? [];
    groups.set(keyOf(member), group);
    group.push(member);
  }
  return groups;
}

/**
 * The value that comes most often, and in how many games. Of several, it is the one whose `traits` differ least from
 * those of all games. The order of the games does not matter.
 */
export function commonest<Value>(
  values: Value[],
  traits: (value: Value) => string[] = () => [],
): { value: Value; games: number } | undefined {
  const sharing = groupedBy(values.flatMap(traits), (trait) => trait);
  const likeness = (value: Value): number =>
    traits(value).reduce((sum, trait) => sum + 2 * (sharing.get(trait)?.length ?? 0) - values.length, 0);
  const counted = [...groupedBy(values, (value) => JSON.stringify(value))].flatMap(([key, { 0: value, length }]) =>
    value === undefined ? [] : { key, value, games: length },
  );
  const [most] = counted.sort(
    (one, other) =>
      other.games - one.games || likeness(other.value) - likeness(one.value) || (one.key < other.key ? -1 : 1),
  );
  return most;
}

export function median(numbers: number[]): number {
  const sorted = numbers.toSorted((one, other) => one - other);
  const middle = (sorted.length - 1) / 2;
  return Math.round(((sorted[Math.floor(middle)] ?? NaN) + (sorted[Math.ceil(middle)] ?? NaN)) / 2);
}
