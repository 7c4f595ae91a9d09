- name: March is month 2, and only OK reports it
  script: |
    expect text of #date = "Friday 14 June 2030"
    tap #date
    pick 2031-03-09
    tap "Cancel"
    expect log lacks "month is"
    tap #date
    pick 2031-03-09
    tap "OK"
    expect log has "month is 2"
    expect text of #date = "Sunday 9 March 2031"
    tap #time
    pick 16:05
    tap "OK"
    expect text of #time = "4:05 PM"
- name: The progress dialog ignores Back, and the bar leaves the screen in use
  script: |
    tap #book
    back
    expect dialogs = 1
    wait 2500
    expect dialogs = 0
    tap #download
    expect enabled of #download = false
    tap #date
    expect dialogs = 1
- name: Rotating under the progress dialog crashes when the work ends
  script: |
    tap #book
    rotate
    expect leaks = 1
    wait 3000
    expect crash has "not attached to window manager"
- name: Month 6 is July
  variant: month-six
  script: |
    expect text of #date = "Sunday 14 July 2030"
- name: The raw month is one too low
  variant: month-from-zero
  script: |
    tap #date
    tap "OK"
    expect text of #date = "14/5/2030"
- name: A date before the limit is moved up to it
  variant: summer-only
  script: |
    tap #date
    tap "OK"
    expect text of #date = "Monday 1 July 2030"
- name: The hour runs to 23 on either clock
  variant: twenty-four-hours
  script: |
    tap #time
    pick 16:05
    tap "OK"
    expect text of #time = "16:05"
- name: The horizontal dialog counts its steps
  variant: horizontal-dialog
  script: |
    tap #book
    wait 700
    expect text has "40%"
- name: An inline spinner is rotated without a crash
  variant: inline-booking
  script: |
    tap #book
    expect visible of #booking = true
    expect enabled of #book = false
    rotate
    expect visible of #booking = false
    wait 3000
    expect toast has "Booked"
    expect leaks = 0
