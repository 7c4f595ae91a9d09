title: Make the star catalogue keep up
open: StarAdapter.java
xray: [counters]
hints:
  - Take it in three steps. Set the name on every call, even when you do not know it yet. Then cancel. Then remember.
  - Give `Holder` a field for its latest request, an object with a `volatile boolean cancelled`. Set that flag at the start of each bind. Read it twice, before the query and before `setText`.
  - Add an `LruCache<Integer, String>`. Call `cache.put(position, name)` after the query, and in `getView` start a request only when `cache.get(position)` is null.
checks:
  - name: A row says that it is loading until its own star arrives
    script: |
      wait 1000
      expect text of row 0 has "V1 Orionis"
      otherwise The first rows should still load their names.
      scroll 3250 by 325
      expect text of row 58 has "Loading"
      otherwise This recycled row is still waiting for its name. Until then it should say "Loading…".
      expect frozen = 0
      otherwise The main thread waited for the catalogue. Call nameAt only on the worker.
  - name: Rows that fly past are not fetched
    script: |
      wait 1000
      mark
      scroll 6500 by 325
      wait 2500
      expect queries < 30
      otherwise The worker is still fetching rows that have left the screen. Test for cancellation before the query, as well as after it.
      expect text of row 100 has "V101 Draconis"
      otherwise The rows on screen should have their own names by now.
  - name: A star that was just seen needs no query
    script: |
      wait 1000
      scroll 650 by 325
      wait 2000
      mark
      scroll -650 by 325
      expect text of row 0 has "V1 Orionis"
      otherwise This name was loaded a moment ago. Keep it in a cache, and show it at once.
      expect text of #list lacks "Loading"
      otherwise These names were all loaded a moment ago. Keep them in a cache, and show them at once.
  - name: A late answer never lands in another star's row
    script: |
      wait 1000
      scroll 650 by 325
      scroll -650 by 325
      wait 2000
      expect text of #list has "V1 Orionis" "V2 Cygni" "V3 Draconis" "V4 Aquilae" "V5 Persei" "V6 Carinae" "V7 Lyrae" "V8 Orionis" "V9 Cygni"
      otherwise A query was already running when its row was reused. Cancel on every bind, also when the cache has the answer, and test again just before setText.
