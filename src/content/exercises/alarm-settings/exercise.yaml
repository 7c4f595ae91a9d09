title: Give the alarm its two settings
hints:
  - One sound calls for `setSingleChoiceItems`, and several days for `setMultiChoiceItems`. Each takes the current choice as its second argument.
  - Nothing may change `sound` or `days` until OK is tapped. In the OK listener, `which` is the button and not the row.
  - Read the sound with `getListView().getCheckedItemPosition()`. For the days, give the dialog `days.clone()` and a listener, and assign the copy to `days` on OK. Then call `showAlarm()`.
checks:
  - name: The sound can be changed
    script: |
      tap #sound
      expect dialogs = 1
      otherwise Show a dialog in askSound().
      expect checked of "Chimes" = true
      otherwise The list should open with the current sound checked. If there is no list, remove setMessage.
      tap "Rain"
      tap "OK"
      otherwise The dialog should stay open until OK is tapped. setItems closes at once, and setSingleChoiceItems does not.
      expect text of #sound = "Rain"
      otherwise On OK, store the checked position and call showAlarm().
      tap #sound
      expect checked of "Rain" = true
      otherwise Pass the sound field as the checked position.
  - name: The days can be changed
    script: |
      tap #repeat
      expect dialogs = 1
      otherwise Show a dialog in askDays().
      expect checked of "Wednesday" = true
      otherwise The list should open with the current days ticked.
      tap "Monday"
      tap "Friday"
      tap "OK"
      otherwise The dialog needs a button labelled OK.
      expect text of #repeat = "Wed, Fri"
      otherwise On OK, store the ticks and call showAlarm(). With a null listener, the dialog never writes to your array.
      tap #repeat
      expect checked of "Friday" = true
      otherwise Keep the new ticks in the days field.
  - name: Cancel keeps the old sound
    script: |
      tap #sound
      tap "Harp"
      tap "Cancel"
      otherwise The dialog needs a button labelled Cancel.
      expect text of #sound = "Chimes"
      otherwise Change the sound only when OK is tapped.
      tap #sound
      expect checked of "Chimes" = true
      otherwise The cancelled choice was stored. Change the field only when OK is tapped.
  - name: Cancel and Back keep the old days
    script: |
      tap #repeat
      tap "Tuesday"
      tap "Cancel"
      otherwise The dialog needs a button labelled Cancel.
      tap #repeat
      expect checked of "Tuesday" = false
      otherwise The dialog writes each tap into the array that you gave it. Give it a copy.
      tap "Thursday"
      back
      tap #repeat
      tap "OK"
      expect text of #repeat = "Mon, Wed"
      otherwise Back does not run Cancel's listener. Work on a copy, and there is nothing to undo.
