title: Give each contact a proper row
follows: contacts-table
open: ContactAdapter.java
xray: [counters]
hints:
  - Nothing changes on the phone until `MainActivity` makes a `ContactAdapter` in place of its `SimpleCursorAdapter`.
  - "`newView` inflates with `parent, false`, finds the three views, and keeps them in the row's tag."
  - '`bindView` gets the holder back with `row.getTag()`. The initial is `name.substring(0, 1)`.'
checks:
  - name: A row shows an initial, a name and a number
    script: |
      expect text of row 0 = "A" "Amara Okoro" "555-0108"
      otherwise Use ContactAdapter in MainActivity, inflate row_contact in newView, and fill its three views in bindView.
      expect height of row 0 >= 60
      otherwise The row has lost its height. Inflate it with parent and false, not with null.
  - name: Recycled rows show their own contacts
    script: |
      scroll 600
      expect text of row 15 = "P" "Pia Novak" "555-0113"
      otherwise This view was built for somebody else. Set all three texts in bindView.
  - name: A recycled row needs no lookups
    script: |
      scroll 600
      mark
      scroll -400
      expect findViewById = 0
      otherwise Find the views once, in newView, and keep them in a holder in the row's tag.
