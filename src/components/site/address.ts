/** An address within the site, which may be hosted under a sub-path: `siteAddress('lessons/recycling/')`. */
export function siteAddress(path: string): string {
  return `${import.meta.env.BASE_URL.replace(/\/$/, '')}/${path}`;
}
