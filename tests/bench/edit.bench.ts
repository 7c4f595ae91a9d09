// From an edit to the new frame: beside javac, and for an app ten times as long.
import type { Page } from '@playwright/test';
import { test, type Workbench } from '../browser/workbench';
import { startJavac, whyNoJavac } from './javac';
import { appNamed, openOwnApp, type Texts } from './own-app';
import { comparison, median, millis } from './report';

const FIRST_NUMBER = 1000;
const WARM_UP_EDITS = 10;
const EDITS = 21;
const WARM_UP_COMPILES = 100;

const SMALL_APP = appNamed('contacts');
const LARGE_APP = Object.assign({}, SMALL_APP, ...Array.from({ length: 9 }, (_, index) => copyOf(SMALL_APP, index)));

test('an edit', async ({ browser }, { outputDir }) => {
  const small = await openForEditing(await browser.newPage(), SMALL_APP);
  const large = await openForEditing(await browser.newPage(), LARGE_APP);
  const reason = whyNoJavac();
  const javac = reason ? undefined : startJavac(outputDir);
  const times = { small: [] as number[], large: [] as number[], javac: [] as number[] };
  try {
    for (let round = 0; round < WARM_UP_COMPILES; round++) await javac?.compile(SMALL_APP);
    for (let edit = 1; edit <= WARM_UP_EDITS + EDITS; edit++) {
      times.small.push(await timeEdit(small, FIRST_NUMBER + edit));
      times.large.push(await timeEdit(large, FIRST_NUMBER + edit));
      if (javac) times.javac.push(await javac.compile(SMALL_APP));
    }
  } finally {
    javac?.stop();
  }

  const warm = (all: number[]) => median(all.slice(WARM_UP_EDITS));
  const [few, many] = [SMALL_APP, LARGE_APP].map(linesOfJava);
  console.table({
    ...(javac && { [`${few} lines, beside javac`]: comparison(warm(times.small), warm(times.javac), 0.5) }),
    [`${many} lines, beside ${few}`]: comparison(warm(times.large), warm(times.small), 10),
  });
  console.log(`The first edit of the ${few} lines took ${millis(times.small[0])}.`);
  if (reason) console.log(`The comparison with javac was skipped: ${reason}.`);
  await Promise.all([small.page.close(), large.page.close()]);
});

/** The same classes and layouts under other names. */
function copyOf(files: Texts, index: number): Texts {
  const rename = (text: string) =>
    text.replace(/\b(MainActivity|ContactAdapter|Contact|activity_main|row_contact)\b/g, (name) => name + index);
  const own = Object.entries(files).filter(([path]) => /^(java|res\/layout)\//.test(path));
  return Object.fromEntries(own.map(([path, text]) => [rename(path), rename(text)]));
}

function linesOfJava(files: Texts) {
  const sources = Object.entries(files).filter(([path]) => path.endsWith('.java'));
  return sources.reduce((sum, [, text]) => sum + text.trimEnd().split('\n').length, 0);
}

/** Leaves the cursor after the number in the app's heading. */
async function openForEditing(page: Page, files: Texts) {
  const bench = await openOwnApp(page, files);
  await bench.replace(`Edit ${FIRST_NUMBER}`, `Edit ${FIRST_NUMBER}`);
  return bench;
}

async function timeEdit({ page, phone }: Workbench, number: number) {
  await page.bringToFront();
  for (let digit = 0; digit < String(number).length; digit++) await page.keyboard.press('Shift+ArrowLeft');
  await page.keyboard.insertText(String(number));
  return phone.evaluate(timeFromLaunchToText, `Edit ${number}`);
}

/** Runs in the page, during the typing pause. Times from the first message to the worker until the text is laid out. */
function timeFromLaunchToText(phone: Element, text: string) {
  return new Promise<number>((resolve) => {
    let start = NaN;
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (...values: [{ path?: string[] }]) {
      if (Number.isNaN(start) && /watch|launch/.test(String(values[0].path))) start = performance.now();
      postMessage.apply(this, values);
    };
    const observer = new MutationObserver(() => {
      if (!phone.textContent.includes(text)) return;
      phone.getBoundingClientRect();
      resolve(performance.now() - start);
      observer.disconnect();
      Worker.prototype.postMessage = postMessage;
    });
    observer.observe(phone, { subtree: true, childList: true, characterData: true });
  });
}
