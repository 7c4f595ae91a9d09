// AppCompat's and Material's versions of the two fields.
import { java } from '../../../java/runtime/core/declare';
import type { ObjectArray } from '../../../java/runtime/core/values';
import { FixedSizeList } from '../../../java/runtime/util/fixed-size-list';
import type { StyledAttributes } from '../../content/res/styled-attributes';
import { builtInId } from '../../r';
import { InputType } from '../../text/input-type';
import { ArrayAdapter } from '../adapters/array-adapter';
import { addSubstitute, appCompatClass, materialClass } from '../app-compat';
import { AutoCompleteTextView } from './auto-complete-text-view';
import { MultiAutoCompleteTextView } from './multi-auto-complete-text-view';

@appCompatClass('AppCompatAutoCompleteTextView', 'AutoCompleteTextView')
export class AppCompatAutoCompleteTextView extends AutoCompleteTextView {}

@appCompatClass('AppCompatMultiAutoCompleteTextView', 'MultiAutoCompleteTextView')
export class AppCompatMultiAutoCompleteTextView extends MultiAutoCompleteTextView {}

@materialClass('textfield.MaterialAutoCompleteTextView', 'AppCompatAutoCompleteTextView')
export class MaterialAutoCompleteTextView extends AppCompatAutoCompleteTextView {
  /** Unlike any other field, it takes `inputType="none"` at its word. */
  protected override readAttributes(attributes: StyledAttributes): void {
    super.readAttributes(attributes);
    if (attributes.integer('inputType', -1) === InputType.TYPE_NULL) this.setRawInputType(InputType.TYPE_NULL);
    const items = attributes.textArray('app:simpleItems');
    if (items) this.setSimpleItems(items as ObjectArray<string>);
  }

  @java('public void setSimpleItems(String[] items)')
  setSimpleItems(items: ObjectArray<string>): void {
    const adapter = new ArrayAdapter();
    adapter.initWithList(this.context, builtInId('android:layout/simple_list_item_1'), new FixedSizeList(items));
    this.setAdapter(adapter);
  }
}

addSubstitute('AutoCompleteTextView', AppCompatAutoCompleteTextView, MaterialAutoCompleteTextView);
addSubstitute('MultiAutoCompleteTextView', AppCompatMultiAutoCompleteTextView);
