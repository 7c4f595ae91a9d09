import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { DatabaseSnapshot, SqlAnswer } from '../../../lib/device/xray/snapshots';
import { Icon } from '../../site/Icon';
import type { RunControls } from '../panel';
import { counted, figure } from '../words';
import { cost } from './cost';
import { RowsTable } from './RowsTable';

type Table = DatabaseSnapshot['tables'][number];

const STOPPED: SqlAnswer = { error: 'The statement could not be finished. Restart the app, then try a smaller one.' };

/** The first rows of a table, and a box for a SELECT whose answer takes their place. */
export function Tables({ tables, run }: { tables: readonly Table[]; run: RunControls }): VNode {
  const [chosen, setChosen] = useState<string>();
  const [answer, setAnswer] = useState<SqlAnswer>();
  const input = useRef<HTMLInputElement>(null);
  const table = tables.find((each) => fullName(each) === chosen) ?? tables.at(0);
  const suggestion = table ? `SELECT count(*) FROM ${quotedIfNeeded(table.name)}` : 'SELECT 1';
  const hasSeveralDatabases = tables.some(({ database }) => database !== tables[0].database);

  function show(other: Table): void {
    setChosen(fullName(other));
    setAnswer(undefined);
  }

  function runSql(event: Event): void {
    event.preventDefault();
    const box = input.current!;
    box.value = box.value.trim() || suggestion;
    run.runSql(box.value, table?.database).then(setAnswer, () => setAnswer(STOPPED));
  }

  return (
    <div>
      <div class="xray-strip">
        <span class="xray-heading">Tables</span>
        <div class="xray-switches" role="group" aria-label="Tables">
          {tables.map((each) => (
            <button
              key={fullName(each)}
              type="button"
              aria-pressed={each === table && !answer}
              onClick={() => show(each)}
            >
              {hasSeveralDatabases ? fullName(each) : each.name} · {figure(each.count)}
              <span class="sr-only"> rows</span>
            </button>
          ))}
        </div>
      </div>
      <form class="sql-box" onSubmit={runSql}>
        <input
          ref={input}
          aria-label="SQL"
          placeholder={suggestion}
          autocapitalize="off"
          autocomplete="off"
          spellcheck={false}
        />
        <button type="submit" class="solid-button">
          <Icon name="play" /> Run
        </button>
      </form>
      <p class="sql-outcome" role="status" data-is-error={answer && 'error' in answer}>
        {answer && outcomeOf(answer)}
      </p>
      {answer && 'columns' in answer && <RowsTable label="The answer" rows={answer} />}
      {!answer && table && <RowsTable label={`Rows of ${table.name}`} rows={table} />}
    </div>
  );
}

function outcomeOf(answer: SqlAnswer): string {
  if ('error' in answer) return answer.error;
  const rows = `${answer.hasMore ? 'The first ' : ''}${counted(answer.count, 'row')}`;
  return answer.realMillis === undefined ? rows : `${rows} in ${cost(answer.realMillis)}, timed in this browser`;
}

function fullName({ database, name }: Table): string {
  return `${database}: ${name}`;
}

function quotedIfNeeded(name: string): string {
  return /^[a-z_]\w*$/i.test(name) ? name : `"${name.replaceAll('"', '""')}"`;
}
