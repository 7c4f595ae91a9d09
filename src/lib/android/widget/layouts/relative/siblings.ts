import { cast } from '../../../../java/runtime/core/types';
import { IllegalStateException } from '../../../../java/runtime/lang/exceptions';
import { supportsRtl } from '../../../view/layout-direction';
import { View } from '../../../view/view';
import type { ViewGroup } from '../../../view/view-group';
import { RelativeLayoutParams } from './relative-layout-params';
import { inLeftAndRight, type AxisRules } from './rules';

export interface Sibling {
  readonly view: View;
  readonly params: RelativeLayoutParams;
  /** In terms of left and right only. */
  readonly rules: Int32Array;
}

/** The children of a RelativeLayout, and which of them leans on which. */
export class Siblings {
  readonly all: readonly Sibling[];
  private readonly byId = new Map<number, Sibling>();

  constructor(layout: ViewGroup) {
    const startWins = supportsRtl(layout.getContext());
    this.all = layout.children.map((view) => {
      const params = cast(view.getLayoutParams(), RelativeLayoutParams);
      return { view, params, rules: inLeftAndRight(params.getRules(), startWins) };
    });
    for (const sibling of this.all) {
      if (sibling.view.getId() !== View.NO_ID) this.byId.set(sibling.view.getId(), sibling);
    }
  }

  /** The sibling that a rule names. One that is gone passes the question on to its own rule of that kind. */
  anchorOf(sibling: Sibling, rule: number): Sibling | undefined {
    const anchor = this.byId.get(sibling.rules[rule]);
    if (!anchor?.view.isGone) return anchor;
    return anchor === sibling ? undefined : this.anchorOf(anchor, rule);
  }

  /** Those that are not gone, each after all that it leans on. Of those that are ready, the latest goes first. */
  inOrder(rules: AxisRules): Sibling[] {
    const waiting = new Map(this.all.map((sibling) => [sibling, this.namedBy(sibling, rules)]));
    const ready = this.all.filter((sibling) => waiting.get(sibling)!.size === 0);
    const order: Sibling[] = [];
    for (let next = ready.pop(); next; next = ready.pop()) {
      order.push(next);
      waiting.delete(next);
      for (const [sibling, anchors] of waiting) if (anchors.delete(next) && anchors.size === 0) ready.push(sibling);
    }
    if (waiting.size > 0) throw new IllegalStateException('Circular dependencies cannot exist in RelativeLayout');
    return order.filter((sibling) => !sibling.view.isGone);
  }

  private namedBy(sibling: Sibling, { before, after, alignStart, alignEnd, baseline }: AxisRules): Set<Sibling> {
    const named = new Set<Sibling>();
    for (const rule of [before, after, alignStart, alignEnd, baseline]) {
      const anchor = rule === undefined ? undefined : this.byId.get(sibling.rules[rule]);
      if (anchor && anchor !== sibling) named.add(anchor);
    }
    return named;
  }
}
