import { tagHighlighter, tags } from '@lezer/highlight';

/** The same colours serve the editor and the code in the prose. code.css gives them. */
export const codeHighlighter = tagHighlighter([
  { tag: [tags.keyword, tags.null, tags.bool, tags.standard(tags.typeName), tags.tagName], class: 'code-keyword' },
  { tag: [tags.string, tags.character, tags.attributeValue], class: 'code-string' },
  { tag: [tags.number, tags.attributeName], class: 'code-value' },
  { tag: tags.typeName, class: 'code-type' },
  { tag: [tags.function(tags.variableName), tags.function(tags.propertyName)], class: 'code-call' },
  { tag: [tags.comment, tags.processingInstruction], class: 'code-comment' },
]);
