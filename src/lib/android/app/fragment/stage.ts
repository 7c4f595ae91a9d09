/** How far a fragment has come. It climbs and descends one stage at a time, and never passes its host. */
export const Stage = { detached: 0, created: 1, hasView: 2, started: 3, resumed: 4 } as const;

/** Android has two sets of fragment classes, alike but for details: its own old one, and AndroidX's. */
export type Flavor = 'platform' | 'androidx';
