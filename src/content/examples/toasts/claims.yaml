- name: Three toasts are shown at once, and take turns
  script: |
    tap #queue
    expect toasts = 3
    expect toast-showing = "Ready"
    expect toasts-waiting = 2
    wait 2500
    expect toast-showing = "Steady"
    wait 2500
    expect toast-showing = "Go"
    wait 2500
    expect toast-showing = nothing
- name: The queue holds five, and outlasts the activity
  script: |
    tap #queue
    tap #queue
    expect toasts-waiting = 4
    back
    wait 2000
    expect toast-showing = "Steady"
- name: A cancelled toast makes way for the next
  script: |
    tap #count
    tap #count
    tap #count
    expect toast-showing = "Lap 3"
    expect toasts-waiting = 0
- name: A custom toast, and one posted by a worker
  script: |
    tap #badge
    expect toast has "Early bird"
    tap #upload
    wait 1000
    expect toast has "Uploaded"
- name: A duration of 10000 is short
  variant: ten-seconds
  script: |
    tap #save
    wait 1000
    expect toast-showing = "Saved"
    wait 1200
    expect toast-showing = nothing
- name: Without cancel the count falls behind
  variant: no-cancel
  script: |
    tap #count
    tap #count
    tap #count
    expect toast-showing = "Lap 1"
    expect toasts-waiting = 2
- name: makeText alone shows nothing
  variant: never-shown
  script: |
    tap #save
    expect toasts = 0
- name: An int is taken for a resource id
  variant: number-as-text
  script: |
    tap #count
    expect crash has "String resource ID #0x1"
- name: A worker cannot toast
  variant: wrong-thread
  script: |
    tap #upload
    wait 1000
    expect crash has "Can't toast on a thread"
