- name: A tap plays, and a long press only describes
  script: |
    tap row 1
    expect text of #playing = "Playing Blue Room"
    hold row 3
    expect toast = "Live sport"
    expect text of #playing = "Playing Blue Room"
- name: An unconsumed long press is followed by a click
  variant: returns-false
  script: |
    hold row 3
    expect toast = "Live sport"
    expect text of #playing = "Playing The Terrace"
