title: Get the walks into their rows
hints:
  - Read the cause under the exception. What did the adapter try to treat as a TextView?
  - The row has three views. `ArrayAdapter` has a constructor that lets you say which one takes the text.
  - Pass `R.id.name` between the layout and the data.
provoke: |
  expect crash has "ArrayAdapter requires the resource ID to be a TextView"
checks:
  - name: The walks are listed
    script: |
      expect crash = nothing
      otherwise The adapter still cannot find the TextView. It needs the id of the one inside `row_walk.xml`.
      expect text of row 0 = "Raven Crag, 6 km"
      otherwise The first walk should be in the first row.
      expect text of row 5 = "High Saddle, 17 km"
      otherwise Each row should show its own walk.
  - name: Each row keeps its mountain
    script: |
      expect visible of row 2 #icon = true
      otherwise A plain row avoids the crash, but loses the picture. Keep `row_walk.xml`, and tell the adapter where the text goes.
