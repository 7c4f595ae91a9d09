title: Keep each tick with its bird
open: BirdAdapter.java
xray: [recycler]
hints:
  - When you tick a box, which object remembers it? There are 22 birds and only ten boxes.
  - Give `Bird` a `boolean seen`. It has to be written when the box is tapped, and read whenever a row is bound.
  - In `getView`, call `seen.setChecked(bird.seen)`, and give the box a click listener that stores `seen.isChecked()` in the bird.
provoke: |
  tap row 1 #seen
  scroll 400
  expect checked of row 11 = true
checks:
  - name: A tick does not spread to another bird
    script: |
      tap row 1 #seen
      expect checked of row 1 = true
      otherwise A tap on the box should still tick it.
      scroll 400
      expect checked of row 11 = false
      otherwise The kestrel has the blackbird's old view, tick and all. Set the box from the bird on every call of `getView`.
  - name: A tick is still there when you come back
    script: |
      tap row 1 #seen
      scroll 700
      scroll -700
      expect checked of row 1 = true
      otherwise The tick was lost. Store it in the data. If you use a checked-change listener, `setChecked` fires the previous bird's, so replace the listener first.
      expect checked of row 2 = false
      otherwise Only the bird that you ticked should be ticked.
  - name: A tick can be taken back
    script: |
      tap row 2 #seen
      tap row 2 #seen
      scroll 700
      scroll -700
      expect checked of row 2 = false
      otherwise Store what the box now says, whether that is true or false.
  - name: Rows are still recycled
    script: |
      scroll 200
      mark
      scroll 500
      expect inflate <= 2
      otherwise A view for every bird would not do for a long list. Reuse `convertView`, and keep the ticks in the data.
