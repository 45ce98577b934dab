export { analyseSplice, asStored, draftResult } from './analyse-splice';
export type { HoleWidths, SpliceDemands } from './demands/demand';
export { spliceDemands } from './demands/demands';
export type { FlangeId } from './girder';
export { layOutFlange, type FlangeLayout } from './layout/flange-layout';
export { openDimensions } from './layout/open-dimensions';
export { layOutWeb, type WebLayout } from './layout/web-layout';
export { prepareSplice, type PreparedSplice } from './prepare';
export { flangeUtilizations, webUtilizations, type TrialCheck } from './trial';
