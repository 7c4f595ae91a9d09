title: Stop the parcel list searching
open: ParcelAdapter.java
xray: [counters]
hints:
  - Count the calls of `findViewById` in the file. Not all of them are in `getView`.
  - Write a `static class ViewHolder` with three `TextView` fields. Fill it in the `if`, and store it there with `row.setTag`.
  - After the `if`, take the holder from `row.getTag()` and cast it. Hand `holder.status` to `showStatus` in place of the row.
checks:
  - name: The first parcels look as they did
    script: |
      expect text of row 0 has "Fern Books" "PX-4100" "On its way"
      otherwise A new row needs binding too. Set all three texts after the `if`.
      expect text of row 1 has "Loom and Thread" "PX-4101" "Delivered"
      otherwise Each row needs a holder of its own, filled from that row's views.
  - name: Recycled rows show their own parcels
    script: |
      scroll 1460 by 50
      otherwise A recycled row has a holder only if you stored one with `setTag` when you built it.
      expect text of row 20 has "Paper Moon" "PX-4120" "On its way"
      otherwise Bind on every call, through the holder of this row. Its fields must not be static.
      expect text of row 21 has "Fern Books" "PX-4121" "Delivered"
      otherwise Bind on every call, through the holder of this row. Its fields must not be static.
      expect text-color of row 21 #status = "#ff2e7d32"
      otherwise Keep setting the status colour for every parcel.
  - name: Scrolling builds nothing and looks nothing up
    script: |
      scroll 400
      mark
      scroll 730 by 50
      expect rows-built = 0
      otherwise Keep reusing `convertView`. A holder pays off only if its row comes back.
      expect findViewById = 0
      otherwise Something still searches a recycled row. Look in `showStatus`, and make the holder only inside the `if`.
