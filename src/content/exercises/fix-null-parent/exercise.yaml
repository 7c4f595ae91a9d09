title: Give the paint samples room
open: SwatchAdapter.java
hints:
  - Change the 80dp in `row_swatch.xml` to 200dp. Nothing moves, so that attribute is never read. Put it back.
  - Attributes that begin with `layout_` are read by the parent. Which parent does the inflater know about?
  - Inflate with `(R.layout.row_swatch, parent, false)`.
provoke: |
  expect height of row 0 < 40
checks:
  - name: The first rows are 80 dp tall
    script: |
      expect height of row 0 = 80
      otherwise The row's `layout_height` is still being lost. The inflater needs the real parent to read it, and `null, false` is no better than `null`.
      expect text of row 0 = "Terracotta"
      otherwise The first row should still name its paint.
  - name: So are the rows further down
    script: |
      scroll 400
      expect height of row 11 = 80
      otherwise Every row should be 80 dp tall, whether it is new or recycled.
      expect height of row 11 #sample = 80
      otherwise The sample of colour should fill the row from top to bottom.
