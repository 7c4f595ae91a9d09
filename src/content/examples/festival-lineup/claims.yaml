- name: A day takes no tap, and a gig does
  script: |
    expect count = 24
    tap row 0
    expect toasts = 0
    tap row 1
    expect toast = "Saved The Tin Herons"
- name: A tap on an enabled day fails the cast
  variant: days-enabled
  script: |
    tap row 0
    expect crash has "ClassCastException"
