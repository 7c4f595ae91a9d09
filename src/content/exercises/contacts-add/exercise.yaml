title: Add a contact in a dialog
follows: contacts-search
hints:
  - Inflate `R.layout.dialog_contact` each time that Add is tapped, pass it to `setView`, and look up the fields on that view.
  - A listener given to `setPositiveButton` always closes the dialog. Pass `null` there, call `show()`, and set a listener on `dialog.getButton(AlertDialog.BUTTON_POSITIVE)`.
  - In that listener, call `setError` and return if the trimmed name is empty. Otherwise insert, call `refresh()`, and `dismiss()`.
checks:
  - name: Save stores the contact and shows it
    script: |
      tap #add
      expect dialogs = 1
      otherwise Show a dialog with dialog_contact as its view when Add is tapped.
      type #new_name "Bea Sol"
      type #new_phone "555-0150"
      tap "Save"
      otherwise The dialog needs a button that says Save.
      expect sql "SELECT phone FROM contacts WHERE name = 'Bea Sol'" = "555-0150"
      otherwise Insert the name and the number. Read the fields when Save is tapped, not when the dialog is built.
      expect dialogs = 0
      otherwise Dismiss the dialog once the contact is saved.
      expect text of row 1 has "Bea Sol"
      otherwise The table has changed, so the adapter needs a new cursor.
  - name: A blank name keeps the dialog open
    script: |
      tap #add
      type #new_name " "
      tap "Save"
      expect dialogs = 1
      otherwise Trim the name before you test it. To keep the dialog open, set your listener on the button itself, after show().
      expect error of #new_name != nothing
      otherwise Say what is wrong, with setError on the name field.
      expect sql "SELECT count(*) FROM contacts" = "16"
      otherwise Nothing should be inserted for a blank name.
  - name: Cancel saves nothing, and the dialog opens again
    script: |
      tap #add
      type #new_name "Bea"
      tap "Cancel"
      otherwise The dialog needs a button that says Cancel.
      expect count of #list = 16
      otherwise Cancel should leave the contacts as they were.
      tap #add
      expect crash = nothing
      otherwise A view can have only one parent. Inflate a new form for each dialog.
      expect dialogs = 1
