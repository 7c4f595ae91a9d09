title: A form that will not take a blank
hints:
  - Inflate the form inside `askForExpense`, give it to `setView`, and look for its fields in the form.
  - A listener given to `setPositiveButton` cannot keep the dialog open. Pass `null` there, and keep what `show()` returns.
  - After `show()`, set a click listener on `dialog.getButton(AlertDialog.BUTTON_POSITIVE)`. Call `setError` on an empty field. Only if both are filled, parse the amount, call `addExpense` and `dismiss()`.
checks:
  - name: A filled form adds its expense
    script: |
      tap #add
      type #what "Tram"
      otherwise Show a dialog with dialog_expense.xml in it.
      type #euros "7"
      tap "Add"
      otherwise The dialog needs a button labelled Add.
      expect dialogs = 0
      otherwise With your own click listener, closing the dialog is up to you. Call dismiss().
      expect text of row 2 has "Tram" "7"
      otherwise Read the fields when Add is tapped, and pass them to addExpense.
      expect text of #total has "185"
      otherwise Let addExpense keep the total.
  - name: An empty name keeps the form open
    script: |
      tap #add
      type #euros "12"
      otherwise Show a dialog with dialog_expense.xml in it.
      tap "Add"
      expect dialogs = 1
      otherwise The builder's listener always closes the dialog. Replace the button's own listener after show().
      expect error of #what != nothing
      otherwise Call setError on the empty field.
      back
      expect count = 2
      otherwise Add nothing while a field is empty.
  - name: An empty amount can be put right
    script: |
      tap #add
      type #what "Lunch"
      otherwise Show a dialog with dialog_expense.xml in it.
      tap "Add"
      expect dialogs = 1
      otherwise Check the amount too, and do so before Integer.parseInt sees it.
      expect error of #euros != nothing
      otherwise Call setError on the empty field.
      type #euros "22"
      tap "Add"
      expect dialogs = 0
      otherwise Read the fields again on each tap.
      expect count = 3
      otherwise One expense should have been added, on the second tap.
  - name: Cancel adds nothing, and the form opens again
    script: |
      tap #add
      type #what "Hat"
      otherwise Show a dialog with dialog_expense.xml in it.
      type #euros "9"
      tap "Cancel"
      otherwise The dialog needs a button labelled Cancel.
      expect count = 2
      otherwise Only Add should add an expense.
      tap #add
      expect dialogs = 1
      otherwise A view can have only one parent. Inflate a new form for each dialog.
