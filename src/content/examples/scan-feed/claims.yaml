- name: After a silent insert, three parcels are listed twice
  script: |
    wait 1000
    tap #arrive
    expect count of #list = 500
    scroll 260
    wait 500
    expect text of row 7 has "Parcel 493"
    expect text of row 9 has "Parcel 491"
    expect text of row 10 has "Parcel 493"
    expect text of row 12 has "Parcel 491"
- name: Starting over is right, but blanks the screen
  variant: start-over
  script: |
    wait 1000
    tap #arrive
    expect text of #list has "Loading"
    wait 1000
    expect text of row 0 has "Parcel 503"
- name: A staged refresh keeps the old rows until the new ones are ready
  variant: staged
  script: |
    wait 1000
    mark
    tap #arrive
    expect text of row 0 has "Parcel 500"
    wait 650
    expect text of #list lacks "Loading"
    expect text of row 0 has "Parcel 503"
    expect count of #list = 503
    expect notifies = 1
