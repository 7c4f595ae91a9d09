import { constant, java } from '../../../java/runtime/core/declare';
import { noEffect } from '../../../java/runtime/core/halt';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import { ViewSaving } from './view-saving';

const VERTICAL_SCROLL_BAR = 0x200;

/** The layer of View with the finishing touches of a real phone. Most change nothing here, and say so. */
export class ViewHints extends ViewSaving {
  protected scrollsWithParents = false;
  private hasVerticalScrollBar = false;

  @constant static readonly OVER_SCROLL_ALWAYS = 0;
  @constant static readonly OVER_SCROLL_NEVER = 2;
  @constant static readonly IMPORTANT_FOR_ACCESSIBILITY_YES = 1;
  @constant static readonly IMPORTANT_FOR_ACCESSIBILITY_NO = 2;

  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    this.hasVerticalScrollBar = (attributes.integer('scrollbars', 0) & VERTICAL_SCROLL_BAR) !== 0;
    this.scrollsWithParents = attributes.boolean('nestedScrollingEnabled', this.scrollsWithParents);
  }

  @java('public boolean isNestedScrollingEnabled()')
  isNestedScrollingEnabled(): boolean {
    return this.scrollsWithParents;
  }

  /** Only a CoordinatorLayout takes up the offer. */
  @java('public void setNestedScrollingEnabled(boolean enabled)')
  setNestedScrollingEnabled(enabled: boolean): void {
    this.scrollsWithParents = enabled;
  }

  @java('public boolean isVerticalScrollBarEnabled()')
  isVerticalScrollBarEnabled(): boolean {
    return this.hasVerticalScrollBar;
  }

  @java('public void setVerticalScrollBarEnabled(boolean enabled)')
  setVerticalScrollBarEnabled(enabled: boolean): void {
    this.hasVerticalScrollBar = enabled;
    this.redescribe();
  }

  @java('public void setHorizontalScrollBarEnabled(boolean enabled)')
  setHorizontalScrollBarEnabled(): void {
    noEffect('View.setHorizontalScrollBarEnabled');
  }

  @java('public void setScrollbarFadingEnabled(boolean fades)')
  setScrollbarFadingEnabled(): void {
    noEffect('View.setScrollbarFadingEnabled');
  }

  @java('public void setVerticalFadingEdgeEnabled(boolean enabled)')
  setVerticalFadingEdgeEnabled(): void {
    noEffect('View.setVerticalFadingEdgeEnabled');
  }

  @java('public void setOverScrollMode(int mode)')
  setOverScrollMode(): void {
    noEffect('View.setOverScrollMode');
  }

  @java('public void setFitsSystemWindows(boolean fits)')
  setFitsSystemWindows(): void {
    noEffect('View.setFitsSystemWindows');
  }

  @java('public void setClipToOutline(boolean clips)')
  setClipToOutline(): void {
    noEffect('View.setClipToOutline');
  }

  @java('public void setSoundEffectsEnabled(boolean enabled)')
  setSoundEffectsEnabled(): void {
    noEffect('View.setSoundEffectsEnabled');
  }

  @java('public void setKeepScreenOn(boolean keepsOn)')
  setKeepScreenOn(): void {
    noEffect('View.setKeepScreenOn');
  }

  @java('public void setTooltipText(CharSequence text)')
  setTooltipText(): void {
    noEffect('View.setTooltipText');
  }

  @java('public void setImportantForAccessibility(int mode)')
  setImportantForAccessibility(): void {
    noEffect('View.setImportantForAccessibility');
  }

  @java('public void announceForAccessibility(CharSequence text)')
  announceForAccessibility(): void {
    noEffect('View.announceForAccessibility');
  }

  @java('public void setHapticFeedbackEnabled(boolean enabled)')
  setHapticFeedbackEnabled(): void {
    noEffect('View.setHapticFeedbackEnabled');
  }

  @java('public void setHorizontalFadingEdgeEnabled(boolean enabled)')
  setHorizontalFadingEdgeEnabled(): void {
    noEffect('View.setHorizontalFadingEdgeEnabled');
  }

  @java('public void setFadingEdgeLength(int length)')
  setFadingEdgeLength(): void {
    noEffect('View.setFadingEdgeLength');
  }

  @java('public void setScrollBarSize(int size)')
  setScrollBarSize(): void {
    noEffect('View.setScrollBarSize');
  }

  @java('public void setScrollBarFadeDuration(int duration)')
  setScrollBarFadeDuration(): void {
    noEffect('View.setScrollBarFadeDuration');
  }

  @java('public void setDrawingCacheEnabled(boolean enabled)')
  setDrawingCacheEnabled(): void {
    noEffect('View.setDrawingCacheEnabled');
  }

  @java('public void setTransitionName(String name)')
  setTransitionName(): void {
    noEffect('View.setTransitionName');
  }

  @java('public void setAutofillHints(String... hints)')
  setAutofillHints(): void {
    noEffect('View.setAutofillHints');
  }
}
