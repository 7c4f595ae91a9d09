- name: The pages arrive one at a time, and the main thread never waits
  script: |
    tap #load
    expect enabled of #load = false
    wait 1300
    expect count of #list = 5
    wait 1500
    expect count of #list = 10
    expect toast = "10 departures"
    expect frozen = 0
- name: Fetching on the main thread freezes it for three seconds
  variant: on-main-thread
  script: |
    tap #load
    wait 3000
    expect frozen = 3000
    expect count of #list = 10
    expect remarks has "sleep-on-main-thread"
- name: A slower server freezes it for ten
  variant: not-responding
  script: |
    tap #load
    wait 10000
    expect frozen = 10000
- name: Calling run starts no thread
  variant: run-not-start
  script: |
    tap #load
    wait 3000
    expect frozen = 3000
- name: Adding rows from the worker crashes
  variant: wrong-thread
  script: |
    tap #load
    wait 1500
    expect crash has "CalledFromWrongThreadException" "Expected: main Calling: loader"
- name: A Handler does what runOnUiThread did
  variant: handler
  script: |
    tap #load
    wait 3000
    expect count of #list = 10
    expect frozen = 0
