import type { GussetCheckNotMade } from '@steelspan/contracts';
import type { Joint } from '../gusset/joint';
import { prepareGusset, type Limit, type PreparedGusset } from '../gusset/prepare';
import type { Rules } from '../gusset/rules';
import type { PreparedTruss } from '../truss/prepare';
import type { PreparedScreening } from './prepare';

/** A gusset whose checks, which take some 40 kB, are made when they are asked for. The bounds keep its reserves. */
export class CompactGusset implements PreparedGusset {
  readonly id: string;
  readonly index: number;
  readonly joint: Joint;
  private whole: PreparedGusset | undefined;

  constructor(
    private readonly truss: PreparedTruss,
    private readonly rules: Rules,
    gusset: PreparedGusset,
  ) {
    ({ id: this.id, index: this.index, joint: this.joint } = gusset);
  }

  get limits(): readonly Limit[] {
    return this.expand().limits;
  }

  get notMade(): readonly GussetCheckNotMade[] {
    return this.expand().notMade;
  }

  compact(): void {
    this.whole = undefined;
  }

  private expand(): PreparedGusset {
    return (this.whole ??= prepareGusset(this.truss, this.index, this.joint, this.rules));
  }
}

/** Frees all that preparing or rating has left in a truss and that is quick to make again. */
export function compact({ truss, gussets }: Pick<PreparedScreening, 'truss' | 'gussets'>): void {
  truss.compact();
  for (const gusset of gussets.gussets) if (gusset instanceof CompactGusset) gusset.compact();
}
