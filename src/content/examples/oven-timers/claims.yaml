- name: The timers count down, and only the new activity ticks after a rotation
  script: |
    wait 2000
    expect text of row 0 has "0:10"
    expect frozen = 0
    mark
    rotate
    wait 1000
    expect log has "tick 1"
    expect log lacks "tick 3"
- name: Without removing its callbacks, a destroyed activity goes on ticking
  variant: never-stops
  script: |
    wait 2000
    mark
    rotate
    wait 1000
    expect log has "tick 1" "tick 3"
