/** The index's headings, by the `group` in an entry's front matter. */
export const CLINIC_GROUPS = {
  empty: 'The list is empty, stale or crashes',
  rows: 'Rows look wrong',
  taps: 'Taps go astray',
  search: 'Searching',
  database: 'Cursors and databases',
  dialogs: 'Dialogs',
  toasts: 'Toasts',
};

export type ClinicGroup = keyof typeof CLINIC_GROUPS;
