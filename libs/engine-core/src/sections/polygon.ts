export type Axis = 'x' | 'y';
export type Point = Readonly<Record<Axis, number>>;
/** The corners of a convex polygon, in either direction. */
export type Polygon = readonly Point[];

export const across = (axis: Axis): Axis => (axis === 'x' ? 'y' : 'x');

export function sum<T>(items: readonly T[], value: (item: T) => number): number {
  return items.reduce((total, item) => total + value(item), 0);
}

/** ∫dA, ∫u dA and ∫u² dA, where u is a coordinate measured from `origin`. */
export function moments(polygon: Polygon, axis: Axis, origin = 0): { area: number; first: number; second: number } {
  const other = across(axis);
  const base = polygon[0]?.[other] ?? 0;
  let area = 0;
  let first = 0;
  let second = 0;
  for (let corner = 0; corner < polygon.length; corner++) {
    const p = polygon[corner]!;
    const q = polygon[(corner + 1) % polygon.length]!;
    const u = p[axis] - origin;
    const v = q[axis] - origin;
    const cross = u * (q[other] - base) - v * (p[other] - base);
    area += cross / 2;
    first += (cross * (u + v)) / 6;
    second += (cross * (u * u + u * v + v * v)) / 12;
  }
  const sign = Math.sign(area);
  return { area: sign * area, first: sign * first, second: sign * second };
}

/** The part of a polygon on one side of the line `axis = at`: above it for side 1, below for -1. */
export function clip(polygon: Polygon, axis: Axis, at: number, side: number): Polygon {
  const kept: Point[] = [];
  polygon.forEach((p, corner) => {
    const q = polygon[(corner + 1) % polygon.length]!;
    const a = side * (p[axis] - at);
    const b = side * (q[axis] - at);
    const share = a / (a - b);
    if (a >= 0) kept.push(p);
    if (a * b < 0) kept.push({ x: p.x + share * (q.x - p.x), y: p.y + share * (q.y - p.y) });
  });
  return kept;
}

export interface Range {
  from: number;
  to: number;
}

export function extent(polygons: readonly Polygon[], axis: Axis): Range {
  const values = polygons.flat().map((point) => point[axis]);
  return { from: Math.min(...values), to: Math.max(...values) };
}

/** The length that two ranges share; negative for the gap between them. */
export function overlap(a: Range, b: Range): number {
  return Math.min(a.to, b.to) - Math.max(a.from, b.from);
}
