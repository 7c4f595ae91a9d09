title: Make the water log keep up
xray: [data]
hints:
  - Both buttons do change `drinks`. How would the ListView find that out?
  - An `ArrayList` tells nobody when it changes. The adapter has a method that tells the list.
  - Call `adapter.notifyDataSetChanged()` after the change, in `addGlass` and in `undo`.
provoke: |
  tap #add
  expect text lacks "Glass of water"
  tap row 0
  expect crash has "did not receive a notification"
checks:
  - name: A new glass appears at once
    script: |
      tap #add
      expect text has "Glass of water, 250 ml"
      otherwise The glass is not on screen. After adding it, tell the list that its data has changed.
      tap #add
      expect count = 4
      otherwise Each tap should add exactly one row to the two that were there.
  - name: Undo takes the last drink away
    script: |
      tap #undo
      expect text lacks "Orange juice"
      otherwise Removing is a change too, and the list has not heard about this one.
      expect text has "Breakfast tea"
      otherwise Undo should remove only the last drink.
  - name: A new row can be tapped
    script: |
      tap #add
      tap row 2
      otherwise There is no third row. Make the new glass appear first.
      expect toast has "Glass of water"
      otherwise A tap should still show that row's drink in a toast.
