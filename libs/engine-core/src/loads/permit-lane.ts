// The lane load that stands for the traffic behind a permit vehicle (MBE 6A.4.5.4.1).
import type { Settings } from './load-factors';
import { inFull, isLongOrContinuous, LONG_SPAN, type Pattern, type Spans } from './patterns';
import { isPermit, type LiveLoad } from './vehicles';

/** kip/ft */
const LANE_LOAD = 0.2;
/** At this ADTT or less, no traffic is taken to follow. */
const LIGHT_TRAFFIC = 500;

function laneLoadFor(vehicle: LiveLoad, spans: Spans, settings: Settings): number {
  const { ratingMethod, permitAlone, permitType, permitLaneLoad, adtt = Infinity } = settings;
  const isInTraffic = ratingMethod === 'mbe' && isPermit(vehicle) && !permitAlone && permitType !== 'escorted';
  const isBareTruck = vehicle.laneLoad === 0 && vehicle.patterns.length === 1;
  if (!isInTraffic || !isBareTruck || !isLongOrContinuous(spans)) return 0;
  return permitLaneLoad ?? (adtt > LIGHT_TRAFFIC ? LANE_LOAD : 0);
}

/** The vehicle with its following traffic, if it has any. Short continuous spans take none in positive moment. */
export function withFollowingTraffic(vehicle: LiveLoad, spans: Spans, settings: Settings): LiveLoad {
  const laneLoad = laneLoadFor(vehicle, spans, settings);
  if (laneLoad === 0) return vehicle;
  const patterns = vehicle.patterns.flatMap((pattern): Pattern[] =>
    spans.longestSpan > LONG_SPAN
      ? [{ ...pattern, laneLoad }]
      : [
          { ...pattern, actions: ['moment'] },
          { ...pattern, laneLoad, actions: ['negative-moment', 'pier-reaction', 'shear'] },
        ],
  );
  return { ...vehicle, laneLoad, patterns: patterns.map(inFull), hasFollowingTraffic: true };
}
