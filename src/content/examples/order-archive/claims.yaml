- name: A million rows are written, and can be scrolled from end to end
  script: |
    expect visible of #progress = true
    wait 4000
    expect count of #list = 1000000
    expect text of row 0 has "Order 1"
    expect queries = 21
    mark
    scroll 300 by 100
    expect text of #list lacks "Loading"
    wait 1000
    mark
    scroll -300 by 100
    expect queries = 0
    mark
    tap #last
    expect text of #list has "Loading"
    wait 1000
    expect text of row 999999 has "Order 1,000,000"
    expect queries = 9
    expect rows-scanned > 8999000
    expect main-thread-queries = 0
- name: Rows that fly past are never fetched, and an early tap waits for its order
  script: |
    wait 4000
    mark
    scroll 6500 by 325
    wait 2000
    expect getView = 100
    expect queries < 30
    expect text of row 100 has "Order 101"
    tap #first
    tap #middle
    tap row 500007
    expect toast has "Order 500,008"
- name: Without cancelling, late orders land in rows that have moved on
  variant: no-cancel
  script: |
    wait 4000
    mark
    scroll 3250 by 325
    scroll -3250 by 325
    wait 8000
    expect text of row 0 lacks "Order 1"
    expect remarks has "late-result"
- name: With room for one order, scrolling back loads the same rows again
  variant: tiny-cache
  script: |
    wait 4000
    scroll 520 by 260
    wait 2000
    mark
    scroll -520 by 260
    wait 1000
    expect queries >= 8
- name: Without the prefetcher, the next rows arrive empty
  variant: no-prefetch
  script: |
    wait 4000
    expect queries = 11
    scroll 520 by 260
    expect text of #list has "Loading"
- name: A tap on a row that is still loading finds no item
  variant: tap-at-once
  script: |
    wait 4000
    tap #middle
    tap row 500007
    expect crash has "NullPointerException"
