title: Put tonight's films on screen
open: FilmAdapter.java
hints:
  - The message is about `addView`, which this app never calls. Which of its lines might call it for you?
  - Given a parent, `inflate` adds the new view to that parent, unless a third argument says not to.
  - Write `inflater.inflate(R.layout.row_film, parent, false)`.
provoke: |
  expect crash has "is not supported in AdapterView"
checks:
  - name: The films are listed
    script: |
      expect crash = nothing
      otherwise If the message is still about `addView`, the inflater is still adding the row to the list. Only the list may do that.
      expect text of row 0 = "17:15" "The Paper Lighthouse"
      otherwise The first row should show the first film's time and title.
      expect text of row 5 = "22:10" "Midnight at the Lido"
      otherwise Each row should show its own film.
  - name: The rows are 72 dp tall, as designed
    script: |
      expect height of row 0 = 72
      otherwise With `null` for a parent the crash goes, but so does the row's `layout_height`. Pass the parent, and ask not to attach.
