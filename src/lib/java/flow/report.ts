import type { MessageCode, MessageValues } from '../../diagnostics/catalogue';
import type { Diagnostics, Place } from '../../diagnostics/diagnostic';
import type { SourceFile } from '../../diagnostics/source-file';

export type Report = <Code extends MessageCode>(place: Place, code: Code, ...values: MessageValues<Code>) => void;

/** Reports at most one error for each point, as javac does. That also lets a loop be read twice. */
export function reporterFor(file: SourceFile, diagnostics: Diagnostics): Report {
  const reported = new Set<number>();
  return (place, code, ...values) => {
    const point = place.point ?? place.start;
    if (!reported.has(point)) diagnostics.report(file, place, code, ...values);
    reported.add(point);
  };
}
