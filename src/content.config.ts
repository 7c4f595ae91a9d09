import { docsLoader, i18nLoader } from '@astrojs/starlight/loaders';
import { docsSchema, i18nSchema } from '@astrojs/starlight/schema';
import { z } from 'astro/zod';
import { defineCollection } from 'astro:content';
import { CLINIC_GROUPS, type ClinicGroup } from './components/clinic/groups';

/** What a page's front matter may have beside Starlight's keys. docs/writing-lessons.md describes them. */
const courseKeys = z.object({
  part: z.string().optional(),
  clinic: z
    .strictObject({
      cause: z.string(),
      group: z.enum(Object.keys(CLINIC_GROUPS) as ClinicGroup[]),
      lesson: z.string(),
      keywords: z.array(z.coerce.string()).default([]),
    })
    .optional(),
});

export const collections = {
  docs: defineCollection({ loader: docsLoader(), schema: docsSchema({ extend: courseKeys }) }),
  i18n: defineCollection({ loader: i18nLoader(), schema: i18nSchema() }),
};
