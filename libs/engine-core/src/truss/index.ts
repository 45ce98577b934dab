export { planLoads, type LoadPlan, type Loading } from '../loads/plan';
export { analyseTruss, rateTruss, type TrussRatings } from './analyse';
export type { Effect, EffectRating, Extreme, Resistances } from './effect';
export { positionOf } from './placement';
export { prepareTruss, type ConcurrentForces, type PreparedTruss } from './prepare';
