title: Give each message the right bubble
open: MessageAdapter.java
xray: [recycler]
hints:
  - The layout is chosen only when a row is built. Which layout does a recycled row have?
  - The list can keep a scrap pile for each layout, if the adapter says how many there are and which one each position needs.
  - Override `getViewTypeCount` to return 2, and `getItemViewType` to return 1 for your own messages and 0 for the others.
provoke: |
  scroll 400
  expect text of row 9 = "Noor" "I will make sandwiches"
checks:
  - name: Messages keep their sender further down
    script: |
      scroll 500
      expect text of row 9 = "You" "I will make sandwiches"
      otherwise Your message was given one of Noor's rows. The list needs both `getViewTypeCount` and `getItemViewType` to keep them apart.
      expect text of row 10 = "Noor" "No egg this time"
      otherwise Noor's message was given one of your rows. The type must depend on who sent the message.
      expect text of row 12 = "You" "And the window did open"
      otherwise The senders do not simply take turns. The type must depend on who sent the message.
  - name: And on the way back up
    script: |
      scroll 700
      scroll -700
      expect text of row 0 = "Noor" "Are we still on for Saturday?"
      otherwise This row came back in the wrong layout. Give each layout a type of its own.
      expect text of row 1 = "You" "Yes! Lake or coast?"
      otherwise This row came back in the wrong layout. Give each layout a type of its own.
  - name: Rows are still recycled
    script: |
      scroll 1000
      mark
      scroll -1000
      expect inflate <= 2
      otherwise Rows are still being built on the way back. With a type for each layout, the list always offers one that you can reuse.
