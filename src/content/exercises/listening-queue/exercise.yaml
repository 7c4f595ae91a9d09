title: Finish the podcast queue
hints:
  - 'Start with `from` and `to`: each needs three more entries, in the same order. The app will crash on the dot until you do the next step.'
  - '`SimpleAdapter` cannot bind a plain `View`, and does not know about " min". Call `setViewBinder`, and tell the views apart by `view.getId()`.'
  - 'For `R.id.dot`, call `view.setVisibility((Boolean) value ? View.VISIBLE : View.INVISIBLE)` and return `true`. Do the like for `R.id.minutes`, and return `false` for the rest.'
checks:
  - name: A row has its title, its show and its length
    script: |
      expect text of row 0 #title = "Why bread rises"
      otherwise The title has gone. A ViewBinder must return false for the views that it leaves to the adapter.
      expect text of row 1 #show = "Small Histories"
      otherwise Add "show" to from, and R.id.show at the same index of to.
      expect text of row 1 #minutes = "52 min"
      otherwise Put " min" after the number. If a ViewBinder does that, it must return true, or the adapter writes over it.
  - name: Only new episodes have a dot
    script: |
      expect visible of row 1 #dot = false
      otherwise This episode is not new. Map "new" to R.id.dot, and hide the view in a ViewBinder.
      expect visible of row 2 #dot = true
      otherwise This episode is new, so its dot should show.
  - name: The dots are still right after scrolling
    script: |
      scroll 600
      expect visible of row 10 #dot = true
      otherwise This row was recycled with its dot hidden. Set the visibility for new episodes too.
      expect visible of row 12 #dot = true
      otherwise This row was recycled with its dot hidden. Set the visibility for new episodes too.
      expect visible of row 13 #dot = false
      otherwise This episode is not new. Set the visibility from the value on every bind.
