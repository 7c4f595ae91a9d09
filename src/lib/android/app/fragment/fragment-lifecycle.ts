import { java } from '../../../java/runtime/core/declare';
import { JavaObject } from '../../../java/runtime/lang/object';
import type { Context } from '../../content/context';
import type { Intent } from '../../content/intent';
import type { Bundle } from '../../os/bundle';
import type { LayoutInflater } from '../../view/layout-inflater';
import type { View } from '../../view/view';
import type { ViewGroup } from '../../view/view-group';
import type { Activity } from '../activity';
import type { Menu } from '../menu/menu';
import type { MenuInflater } from '../menu/menu-inflater';
import type { MenuItem } from '../menu/menu-item';

/** The lowest layer of both Fragment classes: the callbacks. An override of most of them must call `super`. */
export class FragmentLifecycle extends JavaObject {
  hasCalledSuper = false;

  @java('public void onAttach(Context context)')
  onAttach(context: Context): void {
    this.onAttachToActivity(context as Activity);
  }

  @java('public void onAttach(Activity activity)')
  onAttachToActivity(_activity: Activity): void {
    this.hasCalledSuper = true;
  }

  @java('public void onCreate(Bundle savedInstanceState)')
  onCreate(_savedState: Bundle | null): void {
    this.hasCalledSuper = true;
  }

  @java('public View onCreateView(LayoutInflater inflater, ViewGroup container, Bundle savedInstanceState)')
  onCreateView(_inflater: LayoutInflater, _container: ViewGroup | null, _savedState: Bundle | null): View | null {
    return null;
  }

  @java('public void onViewCreated(View view, Bundle savedInstanceState)')
  onViewCreated(_view: View, _savedState: Bundle | null): void {}

  @java('public void onActivityCreated(Bundle savedInstanceState)')
  onActivityCreated(_savedState: Bundle | null): void {
    this.hasCalledSuper = true;
  }

  @java('public void onViewStateRestored(Bundle savedInstanceState)')
  onViewStateRestored(_savedState: Bundle | null): void {
    this.hasCalledSuper = true;
  }

  @java('public void onStart()')
  onStart(): void {
    this.hasCalledSuper = true;
  }

  @java('public void onResume()')
  onResume(): void {
    this.hasCalledSuper = true;
  }

  @java('public void onPause()')
  onPause(): void {
    this.hasCalledSuper = true;
  }

  @java('public void onStop()')
  onStop(): void {
    this.hasCalledSuper = true;
  }

  @java('public void onDestroyView()')
  onDestroyView(): void {
    this.hasCalledSuper = true;
  }

  @java('public void onDestroy()')
  onDestroy(): void {
    this.hasCalledSuper = true;
  }

  @java('public void onDetach()')
  onDetach(): void {
    this.hasCalledSuper = true;
  }

  @java('public void onSaveInstanceState(Bundle outState)')
  onSaveInstanceState(_state: Bundle): void {}

  @java('public void onHiddenChanged(boolean hidden)')
  onHiddenChanged(_isHidden: boolean): void {}

  @java('public void onActivityResult(int requestCode, int resultCode, Intent data)')
  onActivityResult(_requestCode: number, _resultCode: number, _data: Intent | null): void {}

  @java('public void onCreateOptionsMenu(Menu menu, MenuInflater inflater)')
  onCreateOptionsMenu(_menu: Menu, _inflater: MenuInflater): void {}

  @java('public boolean onOptionsItemSelected(MenuItem item)')
  onOptionsItemSelected(_item: MenuItem): boolean {
    return false;
  }
}
