title: Two taps in one row
open: ArticleAdapter.java
hints:
  - The listener in `MainActivity` is fine. What is in the row that keeps taps from reaching it? And the button has no listener at all yet.
  - Stop the row from giving focus to its children, in `row_article.xml`. Then let the button know its position, on every call of `getView`.
  - Put `android:descendantFocusability="blocksDescendants"` on the row's root. After the `if`, call `setTag(position)` on the button; in its listener, call `remove(getItem((Integer) button.getTag()))`.
checks:
  - name: Tapping a title opens the article
    script: |
      tap row 2 #title
      expect toast = "Opening A history of blue"
      otherwise The list sends no item clicks to a row that has a focusable child, and a Button is focusable.
  - name: Done removes its article, and does not open it
    script: |
      tap row 1 #done
      expect count = 15
      otherwise Give the button a click listener that removes the article through the adapter.
      expect text of row 1 has "A history of blue"
      otherwise The second article should go, and the third move up. Remove the item at the button's own position.
      expect toasts = 0
      otherwise A tap on the button should not open the article.
      tap row 1 #done
      expect text of row 1 has "Sleeping on trains"
      otherwise After a removal this row shows another article, and its button must know that.
  - name: Done removes the right article after scrolling
    script: |
      scroll 700
      tap row 13 #done
      expect text of row 13 has "Counting starlings"
      otherwise Something else was removed. The button was recycled, so give it its position on every call, not only when the row is built.
      expect text of row 12 has "Bread and borders"
      otherwise An article further up was removed. Give the button its position on every call, not only when the row is built.
