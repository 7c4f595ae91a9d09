import type { VNode } from 'preact';

/** Text in which backticks mark code. */
export function InlineCode({ text }: { text: string }): VNode {
  return <span>{text.split('`').map((part, index) => (index % 2 === 1 ? <code>{part}</code> : part))}</span>;
}
