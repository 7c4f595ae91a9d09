title: Search the plants by either name
open: PlantAdapter.java
hints:
  - 'The adapter needs two lists: every plant, which never changes, and the plants on show, which `getCount` and `getItem` use.'
  - For each search, go through the full list and keep the plants whose `name` or `latin` contains the text, with both sides in lower case. Then swap the result in and notify.
  - Start the search from `afterTextChanged` in `MainActivity`. While you are there, see which list the tap listener reads.
checks:
  - name: Part of a name finds the plant
    script: |
      type #search "ERN"
      expect count = 2
      otherwise Two names contain these letters. Use `contains`, put the query in lower case, and notify when the results are in.
      expect text of row 1 has "Maidenhair fern"
      otherwise `getItem` must read from the matches.
  - name: The Latin name works too
    script: |
      type #search "ficus"
      expect count = 2
      otherwise Search `latin` as well as `name`, and put it in lower case first.
      expect text of row 0 has "Rubber plant"
      otherwise `getItem` must read from the matches.
  - name: Deleting the text brings every plant back
    script: |
      type #search "fig"
      expect count = 1
      otherwise Only the weeping fig should be left.
      erase #search 3
      expect count = 10
      otherwise Search the full list each time, and never remove anything from it.
  - name: A tap gives advice on the plant that was tapped
    script: |
      type #search "fern"
      tap row 0
      expect toast = "Mist it often"
      otherwise The position counts rows on screen, not plants in the full list. Ask the adapter for the item.
