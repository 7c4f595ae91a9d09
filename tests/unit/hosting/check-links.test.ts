import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { brokenLinksIn } from '../../../scripts/check-links.mjs';
import { writeSite } from '../../../src/hosting/site';

test('a link to a missing page or heading is reported, under a base', async () => {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'listlab-'));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  const links = ['lesson/', '/base/lesson/#rows', '/base/lesson/#columns', 'absent/'];
  const pages = {
    'index.html': links.map((link) => `<a href="${link}">Link</a>`).join(''),
    'lesson/index.html': '<h2 id="rows">Rows</h2>',
  };
  writeSite(new Map(Object.entries(pages).map(([file, text]) => [file, Buffer.from(text)])), folder);

  const broken = await brokenLinksIn(folder, [''], '/base/');
  expect(broken.sort()).toEqual(['  In index.html: absent/', '  In index.html: lesson/#columns']);
});
