import type { VNode } from 'preact';
import type { FurtherReading } from '../../lib/device/xray/reader';
import { siteAddress } from '../site/address';

export function FurtherLinks({ lesson, clinic }: FurtherReading): VNode {
  return (
    <>
      {clinic && <a href={siteAddress(`clinic/${clinic}/`)}>This bug in the clinic</a>}
      {lesson && <a href={siteAddress(`lessons/${lesson}/`)}>Read the lesson</a>}
    </>
  );
}
