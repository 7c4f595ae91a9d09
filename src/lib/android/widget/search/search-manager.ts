// The lines with which most tutorials set up a SearchView. A searchable activity itself is not simulated.
import { addsTo, constant, java, javaClass } from '../../../java/runtime/core/declare';
import { noEffect } from '../../../java/runtime/core/halt';
import { JavaObject } from '../../../java/runtime/lang/object';
import { addService, Context } from '../../content/context';
import { Intent } from '../../content/intent';
import '../../extras/components';
import { CompatSearchView, PlatformSearchView } from '.';

@javaClass('public final class android.app.SearchableInfo implements Parcelable')
export class SearchableInfo extends JavaObject {}

@javaClass('public class android.app.SearchManager')
export class SearchManager extends JavaObject {
  @constant static readonly QUERY = 'query';

  @java('public SearchableInfo getSearchableInfo(ComponentName componentName)')
  getSearchableInfo(): SearchableInfo {
    return new SearchableInfo();
  }
}

@addsTo(Context)
export abstract class SearchContext extends Context {
  @constant static readonly SEARCH_SERVICE = 'search';
}

@addsTo(Intent)
export class SearchIntent extends Intent {
  @constant static readonly ACTION_SEARCH = 'android.intent.action.SEARCH';
}

@addsTo(PlatformSearchView)
@addsTo(CompatSearchView)
export class SearchableView extends JavaObject {
  @java('public void setSearchableInfo(SearchableInfo searchable)')
  setSearchableInfo(): void {
    noEffect('SearchView.setSearchableInfo');
  }
}

addService(SearchContext.SEARCH_SERVICE, 'android.app.SearchManager', () => new SearchManager());
