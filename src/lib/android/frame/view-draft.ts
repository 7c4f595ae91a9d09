import type { Box, Picture } from './picture';
import type { Semantics, ViewFrame } from './view-frame';

/** A frame while its view is still filling it in. */
export type ViewDraft = { -readonly [Key in keyof ViewFrame]: ViewFrame[Key] };

export function addDrawing(draft: ViewDraft, box: Box, picture: Picture | undefined): void {
  if (picture) draft.drawings = [...(draft.drawings ?? []), { ...box, picture }];
}

export function addSemantics(draft: ViewDraft, semantics: Semantics): void {
  draft.semantics = { ...draft.semantics, ...semantics };
}

export function addOverlay(draft: ViewDraft, box: Box, picture: Picture | undefined): void {
  if (picture) draft.overlays = [...(draft.overlays ?? []), { ...box, picture }];
}
