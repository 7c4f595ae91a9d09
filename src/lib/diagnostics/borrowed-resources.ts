// How the resource compiler tells the checker the ids of real resources that are not built in.

export const BORROWED_CLASS = 'BorrowedResources_';

export function borrowedFieldName(isAndroids: boolean, type: string, field: string): string {
  return `${isAndroids ? 'android' : 'library'}_${type}_${field}`;
}
