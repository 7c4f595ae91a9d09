import { java, javaClass } from '../../../java/runtime/core/declare';
import { requireReceiver } from '../../../java/runtime/core/nulls';
import { RuntimeException } from '../../../java/runtime/lang/exceptions';
import { JavaObject } from '../../../java/runtime/lang/object';
import type { Context } from '../../content/context';
import { styledAttributes } from '../../content/res/styled-attributes';
import type { AttributeSet } from '../../util/attribute-set';
import type { Animation } from './animation';
import './playback';
import { AlphaAnimation, AnimationSet, RotateAnimation, ScaleAnimation, TranslateAnimation } from './tweens';

const TYPES_BY_TAG = new Map<string, new () => Animation>([
  ['set', AnimationSet],
  ['alpha', AlphaAnimation],
  ['scale', ScaleAnimation],
  ['rotate', RotateAnimation],
  ['translate', TranslateAnimation],
]);

@javaClass('public class android.view.animation.AnimationUtils')
export class AnimationUtils extends JavaObject {
  @java('public static Animation loadAnimation(Context context, int id)')
  static loadAnimation(given: Context | null, id: number): Animation {
    const context = requireReceiver(given, 'android.content.res.Resources android.content.Context.getResources()');
    return inflate(context, context.getResources().xml(id));
  }
}

function inflate(context: Context, element: AttributeSet): Animation {
  const type = TYPES_BY_TAG.get(element.tag);
  if (!type) throw new RuntimeException(`Unknown animation name: ${element.tag}`);
  const animation = new type();
  animation.readAttributes(styledAttributes(context, element));
  if (animation instanceof AnimationSet)
    for (const child of element.children) animation.addAnimation(inflate(context, child));
  return animation;
}
