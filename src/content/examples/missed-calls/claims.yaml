- name: ListActivity finds the list and the empty view by itself
  script: |
    expect text lacks "You have called everyone back"
    tap row 0
    tap row 0
    tap row 0
    expect text has "You have called everyone back"
- name: An id of the app's own is not the one that it looks for
  variant: own-id
  script: |
    expect crash has "Your content must have a ListView whose id attribute is 'android.R.id.list'"
