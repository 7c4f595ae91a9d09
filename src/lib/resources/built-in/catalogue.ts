import type { ResourceName } from '../model/names';
import { COLORS, LIBRARY_COLORS } from './colors';
import { DIALOG_LAYOUTS } from './dialog-layouts';
import { CONTROL_DRAWABLES } from './drawables';
import { ICONS } from './icons';
import { LIBRARY_ROWS, ROWS } from './layouts';
import { LIBRARY_THEMES } from './library-themes';
import { LIBRARY_WIDGET_STYLES } from './library-widget-styles';
import { element, type Source, type Sources } from './source';
import { LIBRARY_TEXT_APPEARANCES, TEXT_APPEARANCES } from './text-appearances';
import { THEMES } from './themes';
import { WIDGET_STYLES } from './widget-styles';

export const SOURCES_BY_TYPE: Readonly<Record<string, Sources>> = {
  'android:anim': {
    fade_in: element('alpha', { fromAlpha: '0', toAlpha: '1', duration: '500' }),
    fade_out: element('alpha', { fromAlpha: '1', toAlpha: '0', duration: '400' }),
    slide_in_left: element('translate', { fromXDelta: '-50%p', toXDelta: '0', duration: '400' }),
    slide_out_right: element('translate', { fromXDelta: '0', toXDelta: '50%p', duration: '400' }),
  },
  'android:color': COLORS,
  'android:dimen': { app_icon_size: '48dp', action_bar_height_material: '56dp' },
  'android:drawable': { ...CONTROL_DRAWABLES, ...ICONS },
  'android:integer': { config_shortAnimTime: '200', config_mediumAnimTime: '400', config_longAnimTime: '500' },
  'android:layout': { ...ROWS, ...DIALOG_LAYOUTS },
  'android:mipmap': { sym_def_app_icon: ICONS.sym_def_app_icon },
  'android:string': {
    ok: 'OK',
    cancel: 'Cancel',
    yes: 'OK',
    no: 'Cancel',
    copy: 'Copy',
    cut: 'Cut',
    paste: 'Paste',
    selectAll: 'Select all',
    search_go: 'Search',
    unknownName: 'Unknown',
    untitled: '<Untitled>',
    dialog_alert_title: 'Attention',
  },
  'android:style': { ...TEXT_APPEARANCES, ...WIDGET_STYLES, ...THEMES },
  color: LIBRARY_COLORS,
  layout: LIBRARY_ROWS,
  string: {
    appbar_scrolling_view_behavior: 'com.google.android.material.appbar.AppBarLayout$ScrollingViewBehavior',
  },
  style: { ...LIBRARY_TEXT_APPEARANCES, ...LIBRARY_WIDGET_STYLES, ...LIBRARY_THEMES },
};

export const LANDSCAPE_SOURCES: Readonly<Record<ResourceName, Source>> = {
  'android:dimen/action_bar_height_material': '48dp',
};
