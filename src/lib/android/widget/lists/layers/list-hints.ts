import { java } from '../../../../java/runtime/core/declare';
import { noEffect } from '../../../../java/runtime/core/halt';
import { ListFiltering } from './list-filtering';

/** The layer of AbsListView with settings that only tune how a real phone draws. They change nothing here, and say so. */
export abstract class ListHints extends ListFiltering {
  @java('public void setCacheColorHint(int color)')
  setCacheColorHint(): void {
    noEffect('AbsListView.setCacheColorHint');
  }

  @java('public void setScrollingCacheEnabled(boolean enabled)')
  setScrollingCacheEnabled(): void {
    noEffect('AbsListView.setScrollingCacheEnabled');
  }

  @java('public void setSmoothScrollbarEnabled(boolean enabled)')
  setSmoothScrollbarEnabled(): void {
    noEffect('AbsListView.setSmoothScrollbarEnabled');
  }

  @java('public void setFastScrollStyle(int styleResId)')
  setFastScrollStyle(): void {
    noEffect('AbsListView.setFastScrollStyle');
  }

  @java('public void setEdgeEffectColor(int color)')
  setEdgeEffectColor(): void {
    noEffect('AbsListView.setEdgeEffectColor');
  }

  @java('public void setFriction(float friction)')
  setFriction(): void {
    noEffect('AbsListView.setFriction');
  }

  @java('public void setVelocityScale(float scale)')
  setVelocityScale(): void {
    noEffect('AbsListView.setVelocityScale');
  }

  @java('public void setTopEdgeEffectColor(int color)')
  setTopEdgeEffectColor(): void {
    noEffect('AbsListView.setTopEdgeEffectColor');
  }

  @java('public void setBottomEdgeEffectColor(int color)')
  setBottomEdgeEffectColor(): void {
    noEffect('AbsListView.setBottomEdgeEffectColor');
  }
}
