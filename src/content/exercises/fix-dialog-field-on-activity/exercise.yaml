title: Rename the hotspot
xray: [views]
hints:
  - Which layout file has `new_name` in it? Which layout does this `findViewById` search?
  - You need to call `findViewById` on something that holds the dialog's views.
  - Inflate `dialog_rename` into a variable `form`, pass that to `setView`, and call `form.findViewById`.
provoke: |
  tap #rename
  type #new_name "Camper van"
  tap "Save"
  expect crash has "NullPointerException"
checks:
  - name: Save uses the typed name
    script: |
      tap #rename
      expect crash = nothing
      otherwise A dialog has no views to find until it has been shown. Look later, or inflate the layout yourself.
      type #new_name "Camper van"
      tap "Save"
      expect crash = nothing
      otherwise The field is still null. Search the dialog's views, and not the activity's.
      expect text of #name = "Camper van"
      otherwise You found a field, but not the typed text. Read from the very view that the dialog shows, at the moment of Save.
  - name: Cancel keeps the name, and a later Save changes it
    script: |
      tap #rename
      tap "Cancel"
      expect text of #name = "Phone-7F3A"
      otherwise Cancel should change nothing.
      tap #rename
      expect crash = nothing
      otherwise Each new dialog needs a newly inflated view.
      type #new_name "Base camp"
      tap "Save"
      expect text of #name = "Base camp"
      otherwise Read the field of the dialog that is open now.
