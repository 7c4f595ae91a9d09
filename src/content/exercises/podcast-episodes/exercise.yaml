title: Get an old adapter ready to move
open: EpisodeAdapter.java
xray: [counters]
hints:
  - Sort the lines of `getView` into two heaps, those that need `position` and those that do not.
  - Extend `RecyclingAdapter<EpisodeAdapter.Holder>`. Inflate in `onCreateViewHolder`, find the three views in the constructor of `Holder`, and set their texts in `onBindViewHolder`. `getCount` becomes `getItemCount`, and the other methods go.
  - The old code relied on a new row saying "Not played yet". A recycled row may not, so set the note for both kinds of episode.
checks:
  - name: Every episode shows as before
    script: |
      expect count = 60
      otherwise getItemCount should return the number of episodes.
      expect text of row 0 = "1" "The secret life of moss" "Played"
      otherwise Set all three texts when you bind.
      expect height of row 0 = 68
      otherwise Inflate with the parent and false, or the row loses its height.
      scroll 700 by 50
      expect text of row 12 has "13" "In praise of moss"
      otherwise This holder was made for another episode. Set its texts on every bind.
      expect text of row 12 has "Not played yet"
      otherwise This row said Played for an earlier episode, and nothing has set it back. Set the note in both cases.
      expect text of row 15 has "Played"
      otherwise Episode 16 has been played, and should say so.
  - name: Scrolling creates no more rows
    script: |
      scroll 200
      mark
      scroll 1000 by 50
      expect rows-built <= 2
      otherwise A row is still built for each episode. Inflate only in onCreateViewHolder.
  - name: Binding looks nothing up
    script: |
      scroll 200
      mark
      scroll 1000 by 50
      expect findViewById <= 6
      otherwise Find each view once, in the holder's constructor, and keep it in a field.
