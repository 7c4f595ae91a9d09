title: Bring out the planets
open: PlanetAdapter.java
xray: [counters]
hints:
  - The X-ray shows that `getView` is never called, so the fault is not in there.
  - Before a list asks for any row, it asks the adapter one other question.
  - Make `getCount` return `planets.size()`.
provoke: |
  tap #pluto
  expect count = 0
  expect getView = 0
checks:
  - name: The eight planets are listed
    script: |
      expect count = 8
      otherwise The list shows as many rows as the adapter says it has. What does yours say?
      expect text of row 0 has "Mercury" "88 days"
      otherwise The first row should show Mercury and its year.
  - name: Pluto makes nine
    script: |
      tap #pluto
      expect count = 9
      otherwise The count has not followed the data. Ask the list for its size on every call.
      expect text of row 8 has "Pluto"
      otherwise Pluto should be in the last row.
