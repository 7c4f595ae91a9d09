- name: The adapter sets the picture and the binder adds the degree sign
  script: |
    expect picture of row 0 #icon = "rain"
    expect picture of row 2 #icon = "sun"
    expect text of row 0 = "Monday" "9°"
- name: The adapter cannot bind a progress bar
  variant: no-binder
  script: |
    expect crash has "IllegalStateException" "ProgressBar is not a  view that can be bounds by this SimpleAdapter"
- name: A binder that claims every view leaves the days and pictures blank
  variant: always-true
  script: |
    expect text of row 0 lacks "Monday"
    expect text of row 0 has "9°"
    expect picture of row 0 #icon = "none"
