// A tab's address says which of the learner's projects it shows, so that a reload and Back find it again.

export interface Place {
  readonly id: string;
  readonly path?: string;
}

export function placeIn(fragment: string): Place | undefined {
  const fields = new URLSearchParams(fragment.slice(1));
  const id = fields.get('mine');
  return id === null ? undefined : { id, path: fields.get('file') ?? undefined };
}

export function fragmentOf({ id, path }: Place): string {
  return `#${new URLSearchParams({ mine: id, ...(path && { file: path }) })}`.replaceAll('%2F', '/');
}
