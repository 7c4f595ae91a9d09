// The expected values are Android 14's.
import { expect, it } from 'vitest';
import { JsonObject } from '../../../src/lib/java/runtime/json/json-object';
import { JsonTokener } from '../../../src/lib/java/runtime/json/json-tokener';
import { shown } from './support';

it.each([
  ["{a: 1, 'b' = [1,,2,]; c: 0x1F /* note */}", '{"a":1,"b":[1,null,2,null],"c":31}'],
  ['[1.0, 1e2, 010, 09, -0, -0.0, 5000000000, TRUE, nul]', '[1,100,8,9,0,-0,5000000000,true,"nul"]'],
  ['"a\\u0041\\n\\/"', 'aA\n/'],
  ['', 'JSONException: End of input at character 0 of '],
  ['{', 'JSONException: End of input at character 1 of {'],
  ['{"a" 1}', 'JSONException: Expected \':\' after a at character 6 of {"a" 1}'],
  ['{"a": 1 "b": 2}', 'JSONException: Unterminated object at character 9 of {"a": 1 "b": 2}'],
  ['{"a": 1,}', 'JSONException: Expected literal value at character 8 of {"a": 1,}'],
  ['{1: 2}', 'JSONException: Names must be strings, but 1 is of type java.lang.Integer at character 2 of {1: 2}'],
  ['[1 2]', 'JSONException: Unterminated array at character 4 of [1 2]'],
  ['[1,', 'JSONException: Unterminated array at character 3 of [1,'],
  ['[', 'JSONException: Unterminated array at character 1 of ['],
  ['[,]', '[null,null]'],
  ['"open', 'JSONException: Unterminated string at character 5 of "open'],
  ['{"a": NaN}', 'JSONException: Forbidden numeric value: NaN'],
  ['[/* x', 'JSONException: Unterminated comment at character 3 of [/* x'],
  ['"\\u12"', 'JSONException: Unterminated escape sequence at character 3 of "\\u12"'],
  ['{"a"', 'JSONException: Expected \':\' after a at character 4 of {"a"'],
])('reads %j', (text, expected) => {
  expect(shown(() => JsonTokener.over(text).nextValue())).toBe(expected);
});

it.each([
  ['88', (book: JsonObject) => book.getInt('pages')],
  ['null', (book: JsonObject) => book.getString('note')],
  [
    'JSONException: Value Moss at title of type java.lang.String cannot be converted to int',
    (book: JsonObject) => book.getInt('title'),
  ],
  [
    'JSONException: Value null at note of type org.json.JSONObject$1 cannot be converted to JSONArray',
    (book: JsonObject) => book.getJSONArray('note'),
  ],
  ['JSONException: Index 2 out of range [0..2)', (book: JsonObject) => book.getJSONArray('tags').get(2)],
  ['["title","pages","note","tags"]', (book: JsonObject) => book.names()],
])('converts a value to give %s', (expected, ask) => {
  const text = "{title: Moss, pages: '88.9', note: null, tags: [a, {}]}";
  expect(shown(() => ask(JsonTokener.over(text).nextValue() as JsonObject))).toBe(expected);
});
