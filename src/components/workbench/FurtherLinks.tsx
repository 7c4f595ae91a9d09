import type { VNode } from 'preact';
import type { FurtherReading } from '../../lib/device/xray/reader';
import { siteAddress } from '../site/address';

export function FurtherLinks({ lesson, clinic }: FurtherReading): VNode {
  return (
    <>
      {clinic && <LinkAway path={`clinic/${clinic}/`} label="This bug in the clinic" />}
      {lesson && <LinkAway path={`lessons/${lesson}/`} label="Read the lesson" />}
    </>
  );
}

/** On the page that it leads to, it is hidden. `location` is absent at build time, and so is the link. */
function LinkAway({ path, label }: { path: string; label: string }): VNode | null {
  const address = siteAddress(path);
  const isElsewhere = typeof location !== 'undefined' && location.pathname !== address;
  return isElsewhere ? <a href={address}>{label}</a> : null;
}
