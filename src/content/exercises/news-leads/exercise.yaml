title: Give the lead stories their own row
open: StoryAdapter.java
hints:
  - 'There are three jobs: say how many kinds of row there are, say which kind each position is, and inflate the matching layout.'
  - Override `getViewTypeCount` to return 2, and `getItemViewType` to return 0 or 1 from `isLead()`.
  - In `getView`, choose the layout inside the `if`. Look for `R.id.summary` only for a lead, because a brief row has none.
checks:
  - name: A lead is large and has its summary
    script: |
      expect text of row 0 = "Old bridge to reopen" "Two years of repairs end on Friday."
      otherwise Inflate `row_lead` for a lead story, and set its summary as well as its headline.
      expect height of row 0 = 112
      otherwise Inflate `row_lead` with `parent, false`, so that it keeps its height.
      expect height of row 1 = 56
      otherwise The other stories should still use `row_brief`.
  - name: Recycled rows have the right layout
    script: |
      scroll 300
      otherwise A row was bound in a view of the other layout. The list needs both `getViewTypeCount` and `getItemViewType`, with types 0 and 1.
      expect text of row 9 = "Chess club seeks members"
      otherwise This brief story was given a lead's view. The list needs both `getViewTypeCount` and `getItemViewType`.
      expect text of row 10 = "Roadworks on Hill Street"
      otherwise This brief story was given a lead's view. The list needs both `getViewTypeCount` and `getItemViewType`.
      scroll 400
      otherwise A row was bound in a view of the other layout. The list needs both `getViewTypeCount` and `getItemViewType`, with types 0 and 1.
      expect text of row 14 = "Lido saved" "Swimmers raised the money in a month."
      otherwise Set the summary for recycled leads too, after the `if`.
  - name: Both kinds of row are reused
    script: |
      scroll 900 by 50
      scroll -900 by 50
      mark
      scroll 900 by 50
      expect rows-built = 0
      otherwise Rows are still being built on a second pass. Give each layout its own view type, and use `convertView`.
