- name: The list counts its header and footer
  script: |
    expect count = 12
    tap "Clock tower"
    expect log has "position 1, id 0"
    expect toast = "Head for the clock tower"
    mark
    tap row 0
    expect log = nothing
- name: The adapter is one out, and has no item for the last stop
  variant: ask-the-adapter
  script: |
    tap "Clock tower"
    expect toast = "Head for the fish market"
    scroll 300
    tap "Lighthouse"
    expect crash has "ArrayIndexOutOfBoundsException"
- name: A tap on the header finds a null item
  variant: selectable-header
  script: |
    tap row 0
    expect log has "position 0, id -1"
    expect crash has "NullPointerException"
