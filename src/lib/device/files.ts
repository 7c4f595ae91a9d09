/**
 * A project: text and pictures by path. Java may lie anywhere; the rest is `AndroidManifest.xml` and `res/…`.
 */
export type ProjectFiles = Readonly<Record<string, string | Uint8Array>>;
