import { fileURLToPath } from 'node:url';
import mdx from '@astrojs/mdx';
import preact from '@astrojs/preact';
import starlight from '@astrojs/starlight';
import { defineConfig } from 'astro/config';
import { checkLinks } from './scripts/check-links.mjs';
import { sealSite } from './scripts/seal-site.mjs';

const SEARCH_ON_DEMAND = fileURLToPath(new URL('src/components/site/search-on-demand.ts', import.meta.url));

// For a sub-path, build with `npm run build -- --base /listlab/`.
export default defineConfig({
  trailingSlash: 'always',
  devToolbar: { enabled: false },
  markdown: { shikiConfig: { theme: 'css-variables' } },
  integrations: [
    starlight({
      title: 'ListLab',
      description: 'Learn Android’s ListView, adapters, dialogs and toasts by editing real Java on a simulated phone.',
      logo: { src: './public/favicon.svg' },
      tableOfContents: false,
      expressiveCode: false,
      disable404Route: true,
      customCss: [
        '@fontsource-variable/inter/wght.css',
        '@fontsource-variable/bricolage-grotesque/wght.css',
        '@fontsource/roboto-mono/400.css',
        './src/styles/theme.css',
        './src/styles/site.css',
        './src/styles/print.css',
      ],
      routeMiddleware: './src/components/site/route-data.ts',
      components: {
        Footer: './src/components/site/Footer.astro',
        SocialIcons: './src/components/site/HeaderLinks.astro',
        ThemeProvider: './src/components/site/ThemeProvider.astro',
        ThemeSelect: './src/components/site/ThemeSelect.astro',
      },
      sidebar: [
        { label: 'Lessons', items: [{ autogenerate: { directory: 'lessons' } }] },
        {
          label: 'Workshop',
          items: [
            { label: 'Bug clinic', link: '/clinic/' },
            { label: 'Playground', link: '/playground/' },
            { label: 'Cheat sheet', link: '/cheat-sheet/' },
            { label: 'The race', link: '/race/' },
            { label: 'Your progress', link: '/progress/' },
            { label: 'Use it offline', link: '/offline/' },
          ],
        },
        {
          label: 'Reference',
          items: [
            { label: 'Examples', link: '/examples/' },
            { label: 'Classes', link: '/reference/' },
            { label: 'XML attributes', link: '/reference/xml-attributes/' },
            { label: 'Differences from Android', link: '/reference/differences/' },
          ],
        },
      ],
    }),
    mdx(),
    // Only components: the engine has no JSX, and Preact's Babel step cannot read its decorators.
    preact({ compat: true, include: ['**/*.tsx'] }),
    // Keeps Starlight from adding a sitemap, which needs a host name that we do not know.
    { name: '@astrojs/sitemap', hooks: {} },
    checkLinks(),
    sealSite(),
  ],
  vite: {
    // Only the worker imports these, so the development server would find them late and reload the page.
    optimizeDeps: { include: ['@rgrove/parse-xml', 'sql.js'] },
    resolve: { alias: [{ find: /^@pagefind\/default-ui$/, replacement: SEARCH_ON_DEMAND }] },
    worker: { format: 'es' },
    ssr: { noExternal: ['sonner'] },
  },
});
