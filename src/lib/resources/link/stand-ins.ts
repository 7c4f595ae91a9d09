// What takes the place of a real resource that ListLab lacks. A look is approximated, and anything else ends the run.
import { findBuiltInId } from '../built-in';
import { ANY } from '../model/format';
import { resourceTypeOf, type ResourceName } from '../model/names';
import { ID_VALUE, NULL_VALUE, type Value } from '../model/value';
import { parseValue } from '../read/parse-value';
import type { Report } from '../xml/reporter';
import type { Site } from '../xml/xml-node';

export interface StandIn {
  readonly value: Value;
  warn(site: Site, report: Report): void;
}

const GREY: Value = { kind: 'color', value: 0xff9e9e9e | 0 };
const EMPTY_STYLE: Value = { kind: 'style', parent: undefined, items: new Map() };
const PLAIN_PICTURE = 'android:drawable/ic_menu_gallery';
const ICON = /\/(ic|sym|stat|presence)_/;

/** The SDP and SSP libraries hold nothing but sizes that grow with the screen, from a width of 300 dp. */
const SCALABLE_SIZE = /^dimen\/_(minus)?(\d{1,3})s[ds]p$/;
const SCALABLE_SIZE_FACTOR = 360 / 300;

export function scalableSizeOf(name: ResourceName): string | undefined {
  const [, minus, size] = SCALABLE_SIZE.exec(name) ?? [];
  return size && `${minus ? '-' : ''}${Number(size) * SCALABLE_SIZE_FACTOR}dp`;
}

/** `valueText` is the real value, where that is known. */
export function standInFor(name: ResourceName, valueText?: string): StandIn {
  const value = valueText === undefined ? undefined : parseValue(valueText, ANY);
  if (value) return { value, warn() {} };
  switch (resourceTypeOf(name)) {
    case 'id':
      return { value: ID_VALUE, warn() {} };
    case 'style':
      return styleStandIn(name);
    case 'color':
      return approximated(name, GREY, 'grey');
    case 'drawable':
      return ICON.test(name)
        ? approximated(name, reference(PLAIN_PICTURE), 'a plain icon')
        : ineffective(name, { kind: 'color', value: 0 });
    case 'attr':
    case 'anim':
    case 'animator':
    case 'interpolator':
    case 'transition':
      return ineffective(name, NULL_VALUE);
    default:
      return {
        value: { kind: 'not-simulated', what: `@${name}` },
        warn: (site, report) => report(site, 'not-simulated', `@${name}`),
      };
  }
}

/** Styles are named from the general to the particular, so the longest start of the name that is built in is near. */
function styleStandIn(name: ResourceName): StandIn {
  const parts = name.replace('/Base.', '/').replace('Widget.Holo', 'Widget.Material').split('.');
  const relatives = parts.map((_part, index) => parts.slice(0, parts.length - index).join('.'));
  const nearest = relatives.find((relative) => findBuiltInId(relative) !== undefined);
  return nearest === undefined ? ineffective(name, EMPTY_STYLE) : approximated(name, reference(nearest), `@${nearest}`);
}

function approximated(name: ResourceName, value: Value, description: string): StandIn {
  return { value, warn: (site, report) => report(site, 'resource-approximated', `@${name}`, description) };
}

function ineffective(name: ResourceName, value: Value): StandIn {
  const sigil = resourceTypeOf(name) === 'attr' ? '?' : '@';
  return { value, warn: (site, report) => report(site, 'no-effect', sigil + name) };
}

function reference(name: ResourceName): Value {
  return { kind: 'reference', name };
}
