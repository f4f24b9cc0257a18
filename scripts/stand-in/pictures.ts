// Placeholders in the proportions of Steam's pictures, for looking at pages with no network.

import { Random } from "./random.ts";

const SIZES: [RegExp, number, number][] = [
  [/heroes\/icons\//, 32, 32],
  [/heroes\//, 256, 144],
  [/items\//, 88, 64],
  [/abilities\//, 128, 128],
  [/avatars\//, 184, 184],
];
const TEAM_LOGO = [250, 150];

export function placeholder(path: string): string {
  const [width = 0, height = 0] =
    SIZES.find(([pattern]) => pattern.test(path))
      ?.slice(1)
      .map(Number) ?? TEAM_LOGO;
  const hue = new Random(path).whole(0, 359);
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}">
  <rect width="100%" height="100%" fill="hsl(${hue} 40% 35%)"/>
  <circle cx="50%" cy="50%" r="${height / 3}" fill="hsl(${hue} 55% 62%)"/>
</svg>`;
}
