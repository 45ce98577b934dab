// What `import … from 'steelspan'` gives. Every later release must keep each of these, so the internals stay out.
export type * from '@steelspan/contracts';
export {
  analysisOptionsSchema,
  describeDiagnostic,
  ENGINE_VERSION,
  formatRating,
  formatUtilization,
  InputError,
  modelSchema,
  resultSchema,
} from '@steelspan/contracts';
export { locateDiagnostics, modelToDeck, readInput, readVehicles, validateValue, type Input } from '@steelspan/decks';
export {
  analyse,
  builtInVehicles,
  checkModel,
  compareResults,
  expandTruss,
  prepareScreening,
  rate,
  screenBridge,
  type PreparedScreening,
  type Ratings,
} from '@steelspan/engine-core';
export { renderReport, type ReportOrder } from '@steelspan/reports/node';
