import type { VNode } from 'preact';
import type { SqlRows, SqlValue } from '../../../lib/device/xray/snapshots';
import { counted } from '../words';

export function RowsTable({ label, rows: { columns, rows, count } }: { label: string; rows: SqlRows }): VNode {
  return (
    <div class="sql-rows" role="group" aria-label={label} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {columns.map((column) => (
              <th scope="col">{column}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr>
              {row.map((value) => (
                <Cell value={value} />
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      {count > rows.length && <p class="xray-quiet">and {counted(count - rows.length, 'more row')}</p>}
    </div>
  );
}

function Cell({ value }: { value: SqlValue }): VNode {
  if (value === null) return <td data-type="null">NULL</td>;
  return <td data-type={typeof value}>{value}</td>;
}
